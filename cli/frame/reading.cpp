#include "cli/frame/reading.hpp"

#include <stdexcept>

#include "files/encoding.hpp"

namespace stringlab::cli {

std::vector<Option> with_reading_options(std::vector<Option> options) {
    options.push_back(
        {"input-format", "NAME",
         "plain, fasta, fastq, genbank, embl or swissprot; else told from the content"});
    options.push_back({"encoding", "NAME", "as utf-16le or koi8-r; else told from the content"});
    options.push_back({"bytes", "", "a byte is a symbol; decode nothing"});
    options.push_back({"ungap", "", "leave out the gaps (- and .) of aligned sequences"});
    return options;
}

files::ReadOptions reading_of(const Arguments& arguments) {
    files::ReadOptions options{.encoding = arguments.text("encoding").value_or(""),
                               .bytes = arguments.has("bytes"),
                               .ungap = arguments.has("ungap")};
    if (const auto format = arguments.choice("input-format", files::format_names())) {
        options.format = static_cast<files::Format>(*format);
    }
    if (arguments.has("encoding")) {
        if (options.bytes) throw std::invalid_argument("--bytes decodes nothing; drop --encoding");
        const files::Converter known(options.encoding);  // refuses a mistake before it is needed
    }
    return options;
}

}  // namespace stringlab::cli

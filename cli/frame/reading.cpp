#include "cli/frame/reading.hpp"

#include <stdexcept>

#include "generators/files/encoding.hpp"

namespace stringlab::cli {

std::vector<Option> with_reading_options(std::vector<Option> options) {
    options.push_back(
        {"input-format", "NAME", "plain, fasta or fastq; else told from the content"});
    options.push_back({"encoding", "NAME", "as utf-16le or koi8-r; else told from the content"});
    options.push_back({"bytes", "", "a byte is a symbol; decode nothing"});
    return options;
}

generators::ReadOptions reading_of(const Arguments& arguments) {
    generators::ReadOptions options{.encoding = arguments.text("encoding").value_or(""),
                                    .bytes = arguments.has("bytes")};
    if (const auto format = arguments.choice("input-format", generators::format_names())) {
        options.format = static_cast<generators::Format>(*format);
    }
    if (arguments.has("encoding")) {
        if (options.bytes) throw std::invalid_argument("--bytes decodes nothing; drop --encoding");
        const generators::Converter known(options.encoding);  // refuses a slip before it is needed
    }
    return options;
}

}  // namespace stringlab::cli

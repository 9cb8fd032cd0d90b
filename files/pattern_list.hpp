#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "files/byte_stream.hpp"
#include "files/pattern.hpp"
#include "files/read_options.hpp"

namespace stringlab::files {

/// `Format`, and one more.
enum class ListFormat { plain, fasta, fastq, genbank, embl, swissprot, prosite };

/// In the order of `ListFormat`.
std::vector<std::string> list_format_names();

struct ListOptions {
    std::optional<ListFormat> format;  ///< told from the content if absent
    std::string_view format_option;    ///< what a note calls the user's way to give the format
    bool motifs = false;               ///< the patterns are PROSITE motifs
    bool compose = true;               ///< join letters and their accents, as in a searched text
};

struct PatternList {
    std::vector<Pattern> patterns;
    ListFormat format = ListFormat::plain;
};

/// The patterns of a file: one a line, or one a record. Blank lines are skipped. The encoding in
/// `reading` is the searched files', so it applies only to a list that is not Unicode. Throws
/// std::invalid_argument, naming the file.
PatternList read_patterns(const Input& input, const ListOptions& options, ReadOptions reading = {});

}  // namespace stringlab::files

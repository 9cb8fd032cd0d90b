#include "algorithms/core/answer_shape.hpp"

#include <algorithm>

namespace stringlab {

const Field* AnswerShape::find(Field::Meaning meaning) const {
    const auto found = std::ranges::find(fields, meaning, &Field::meaning);
    return found == fields.end() ? nullptr : &*found;
}

std::vector<std::string> AnswerShape::names() const {
    std::vector<std::string> all;
    all.reserve(fields.size());
    for (const Field& field : fields) all.emplace_back(field.name);
    return all;
}

bool AnswerShape::is_determined() const {
    return !cigar && unjudged == 0 && std::ranges::all_of(fields, &Field::determined);
}

std::string AnswerShape::decimal(const std::vector<std::uint64_t>& numbers,
                                 std::size_t index) const {
    if (!field_at(index).is_signed) return std::to_string(numbers[index]);
    return std::to_string(static_cast<std::int64_t>(numbers[index]));
}

Answer determined_part(const AnswerShape& shape, Answer answer) {
    if (shape.is_determined()) return answer;
    answer.cigar.clear();
    const std::size_t first_judged = shape.unjudged * shape.fields.size();
    for (std::size_t i = 0; i < answer.numbers.size(); ++i) {
        if (i < first_judged || !shape.field_at(i).determined) answer.numbers[i] = 0;
    }
    return answer;
}

}  // namespace stringlab

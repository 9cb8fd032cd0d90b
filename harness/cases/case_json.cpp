#include "harness/cases/case_json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "harness/cases/parameter_json.hpp"

namespace stringlab {
namespace {

std::vector<std::string> keys_of(const Problem& problem) {
    std::vector<std::string> keys{"problem"};
    if (problem.form != Form::one_string) keys.emplace_back(problem.pattern_name());
    keys.emplace_back(problem.text_name());
    for (const Parameter* parameter : problem.parameters) keys.emplace_back(parameter->name);
    keys.insert(keys.end(), {"expect", "earlier", "gap", "note"});
    check_parameter_names(keys);
    return keys;
}

std::vector<std::string> read_patterns(const Node& object, const Problem& problem) {
    if (problem.form == Form::one_string) return {""};
    const Node stated = object[problem.pattern_name()];
    if (problem.form != Form::many_patterns) return {stated.bytes()};
    std::vector<std::string> patterns;
    for (const Node& pattern : stated.items()) patterns.push_back(pattern.bytes());
    return patterns;
}

Parameters read_parameters(const Node& object, const Problem& problem) {
    Parameters parameters;
    for (const Parameter* parameter : problem.parameters) {
        if (!parameter->required && !object.find(parameter->name)) continue;
        read_parameter(*parameter, object[parameter->name], parameters);
    }
    return parameters;
}

void check_number(const Field& field, const Node& number) {
    using Limits = std::numeric_limits<std::int64_t>;
    number.integer(field.is_signed ? Limits::min() : 0, Limits::max());
}

Json number_to_json(const AnswerShape& shape, const Answer& answer, std::size_t index) {
    const std::uint64_t number = answer.numbers[index];
    if (shape.field_at(index).is_signed) return static_cast<std::int64_t>(number);
    return number;
}

/// The `count` numbers from `first` on.
Json numbers_to_json(const AnswerShape& shape, const Answer& answer, std::size_t first,
                     std::size_t count) {
    Json list = Json::array();
    for (std::size_t i = first; i < first + count; ++i) {
        list.push_back(number_to_json(shape, answer, i));
    }
    return list;
}

bool lists_agree(const AnswerShape& shape, Json wanted, const Json& actual) {
    if (wanted.size() != actual.size()) return false;
    if (!shape.ordered) std::sort(wanted.begin(), wanted.end());
    for (std::size_t i = shape.unjudged; i < actual.size(); ++i) {
        if (wanted[i] != actual[i]) return false;
    }
    return true;
}

/// Refuses an `expect` that no answer could meet, since that is a mistake in the case.
void check_expectation(const AnswerShape& shape, const Node& expect) {
    if (shape.kind == AnswerShape::Kind::number) {
        check_number(shape.fields[0], expect);
    } else if (shape.kind == AnswerShape::Kind::list) {
        for (const Node& tuple : expect.items()) {
            if (shape.fields.size() == 1) {
                check_number(shape.fields[0], tuple);
            } else if (tuple.items().size() != shape.fields.size()) {
                tuple.refuse("give " + std::to_string(shape.fields.size()) + " numbers");
            }
        }
    } else {
        std::vector<std::string> keys = shape.names();
        if (shape.cigar) keys.emplace_back("cigar");
        expect.allow_only(keys);
        if (expect.keys().empty()) {
            expect.refuse("this checks nothing; give a field such as \"" + keys[0] +
                          "\", or leave it out");
        }
    }
}

}  // namespace

void check_parameter_names(const std::vector<std::string>& keys) {
    for (const std::string& key : keys) {
        if (std::ranges::count(keys, key) == 1) continue;
        throw std::invalid_argument("a problem has a parameter called \"" + key +
                                    "\", which cases or experiments already use; rename it");
    }
}

StatedCase read_case(const Node& object, const Catalog& catalog) {
    const Problem& problem = catalog.problem(object["problem"].text());
    object.allow_only(keys_of(problem));
    Case input{.patterns = read_patterns(object, problem),
               .text = object[problem.text_name()].bytes(),
               .parameters = read_parameters(object, problem)};
    validate(problem, input);

    Trial trial{std::move(input)};
    if (const auto earlier = object.find("earlier")) {
        for (const Node& text : earlier->items()) {
            validate(problem, trial.input.query(),
                     as_bytes(trial.earlier.emplace_back(text.bytes())));
        }
    }
    if (const auto gap = object.find("gap")) trial.gap = gap->whole(0, largest_gap);

    std::optional<Node> expect = object.find("expect");
    if (expect) check_expectation(problem.answer, *expect);
    return {&problem, std::move(trial), std::move(expect)};
}

Json case_to_json(const Problem& problem, const Case& input) {
    Json json{{"problem", problem.name}};
    Json patterns = Json::array();
    for (const std::string& pattern : input.patterns) patterns.push_back(bytes_to_json(pattern));
    const std::string pattern_key(problem.pattern_name());
    if (problem.form == Form::many_patterns) {
        json[pattern_key] = patterns;
    } else if (problem.form != Form::one_string) {
        json[pattern_key] = patterns[0];
    }
    json[std::string(problem.text_name())] = bytes_to_json(input.text);
    for (const Parameter* parameter : problem.parameters) {
        // A structure is long, so a case states it only where it must.
        const bool omitted = parameter->type == Parameter::Type::structure &&
                             !parameter->required && parameter->is_default(input.parameters);
        if (omitted) continue;
        json[std::string(parameter->name)] = value_to_json(parameter->value(input.parameters));
    }
    return json;
}

Json trial_to_json(const Problem& problem, const Trial& trial) {
    Json json = case_to_json(problem, trial.input);
    for (const std::string& text : trial.earlier) json["earlier"].push_back(bytes_to_json(text));
    if (trial.gap > 0) json["gap"] = trial.gap;
    return json;
}

std::string case_line(const Problem& problem, const Case& input) {
    return to_line(case_to_json(problem, input));
}

Json answer_to_json(const Problem& problem, const Answer& answer) {
    const AnswerShape& shape = problem.answer;
    const std::size_t size = answer.numbers.size();
    const std::size_t width = shape.fields.size();
    if (answer.count) return Json{{"count", *answer.count}};
    const bool is_list = shape.kind == AnswerShape::Kind::list;
    // A malformed answer is shown as it came.
    const bool malformed = is_list ? size % width != 0 : size != width;
    if (malformed || (is_list && width == 1)) return numbers_to_json(shape, answer, 0, size);
    if (is_list) {
        Json tuples = Json::array();
        for (std::size_t first = 0; first < size; first += width) {
            tuples.push_back(numbers_to_json(shape, answer, first, width));
        }
        return tuples;
    }
    if (shape.kind == AnswerShape::Kind::number) return number_to_json(shape, answer, 0);
    Json record;
    for (std::size_t i = 0; i < width; ++i) {
        record[std::string(shape.fields[i].name)] = number_to_json(shape, answer, i);
    }
    if (shape.cigar) record["cigar"] = answer.cigar;
    return record;
}

bool meets(const Problem& problem, const Answer& answer, const Node& expect) {
    const Json& wanted = expect.json();
    if (answer.count) {
        return problem.is_search && wanted.is_array() && *answer.count == wanted.size();
    }
    const Json actual = answer_to_json(problem, answer);
    if (wanted.is_array() && actual.is_array()) return lists_agree(problem.answer, wanted, actual);
    if (!wanted.is_object() || !actual.is_object()) return wanted == actual;
    for (const auto& item : wanted.items()) {
        if (actual.at(item.key()) != item.value()) return false;
    }
    return true;
}

}  // namespace stringlab

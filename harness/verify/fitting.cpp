#include "harness/verify/fitting.hpp"

#include <algorithm>

#include "harness/verify/drawing.hpp"

namespace stringlab::verify {
namespace {

/// No text is drawn with more symbols, nor all patterns together.
constexpr std::size_t most_drawn_symbols = (std::size_t{1} << 20) + 1;
/// Parameters are drawn as for a pattern of at most this length.
constexpr std::size_t longest_model_pattern = 400;
/// Dressing a pattern in its notation may leave the range, so it is tried several times.
constexpr std::size_t tries_with_notation = 4;

/// Gives one parameter that is no size its default, and leaves the integers and choices as they
/// are.
void reset(const Problem& problem, const Parameter& unwanted, Parameters& parameters) {
    Parameters plain;
    for (const Parameter* parameter : problem.parameters) {
        if (parameter == &unwanted || parameter->type == Parameter::Type::structure) continue;
        parameter->set(plain, parameter->get(parameters));
    }
    parameters = std::move(plain);
}

void fit_parameters(const Problem& problem, const Range& range, Parameters& parameters) {
    for (const Corner& corner : range.corners()) {
        const Parameter* parameter = problem.parameter(corner.what);
        if (parameter == nullptr) continue;
        if (corner.is_size_limit()) {
            if (!is_size(*parameter)) continue;  // Another problem has a size of this name.
            const std::size_t value = range.clamp(corner.what, parameter->get(parameters));
            parameter->set(parameters, static_cast<std::int64_t>(value));
        } else if (!parameter->is_default(parameters)) {
            reset(problem, *parameter, parameters);
        }
    }
}

/// Brings m and n within their limits. A pattern that fitted into its text still does, if the range
/// allows that.
void fit_lengths(const Problem& problem, const Range& range, Shape& shape) {
    if (problem.equal_lengths) {
        shape.n = range.clamp(size_n, range.clamp(size_m, shape.m));
        shape.m = range.clamp(size_m, shape.n);
        return;
    }
    const bool pattern_must_fit =
        range.excludes(Corner::Kind::m_above_n) || (problem.is_search && shape.m <= shape.n);
    const std::size_t room = shape.n - std::min(shape.n, shape.m);
    // First the text makes room for a pattern that has grown. Then the pattern gives way to a text
    // that has shrunk.
    shape.m = range.clamp(size_m, shape.m);
    if (pattern_must_fit && shape.n < shape.m) shape.n = shape.m + room;
    shape.n = range.clamp(size_n, shape.n);
    if (pattern_must_fit && shape.n < shape.m) shape.m = range.clamp(size_m, shape.n);
}

Shape nearest_shape(const Problem& problem, const Range& range, Shape shape) {
    fit_lengths(problem, range, shape);
    shape.z = problem.form == Form::many_patterns ? range.clamp(size_z, shape.z) : 1;
    fit_parameters(problem, range, shape.parameters);
    return shape;
}

std::string draw_pattern(std::string_view symbols, std::size_t m, Content content, Dice& dice) {
    if (content == Content::run || content == Content::disjoint) symbols = symbols.substr(0, 1);
    if (content == Content::random_match) return draw_uniform(symbols, m, dice);
    return draw_string(symbols, m, dice);
}

/// The copy lies at one of the text's ends as often as elsewhere.
void plant(const std::string& pattern, std::string& text, Dice& dice) {
    const std::string copy = pattern.substr(0, text.size());
    const std::size_t last = text.size() - copy.size();
    text.replace(dice.one_in(2) ? dice.between(0, last) : last * dice.below(2), copy.size(), copy);
}

std::string draw_text_for(const std::string& pattern, std::string_view symbols, std::size_t n,
                          Content content, Dice& dice) {
    if (content == Content::run) return draw_uniform(symbols.substr(0, 1), n, dice);
    if (content == Content::disjoint)
        return draw_uniform(symbols.substr(symbols.size() - 1), n, dice);
    if (pattern.empty()) return draw_string(symbols, n, dice);
    if (content == Content::fragments) {
        std::string text = draw_text(pattern, symbols, n, dice);
        const auto is_foreign = [&](char symbol) { return symbols.find(symbol) == symbols.npos; };
        std::replace_if(text.begin(), text.end(), is_foreign, symbols.back());
        return text;
    }
    std::string text = draw_pattern(symbols, n, content, dice);
    std::string copy = pattern;
    if (content == Content::near_match) {
        char& symbol = copy[draw_place(copy.size(), dice)];
        symbol = symbol == symbols.front() ? symbols.back() : symbols.front();
    }
    plant(copy, text, dice);
    return text;
}

bool lies_inside(const Problem& problem, const Range& range, const Trial& trial) {
    return range.admits(problem, trial) && is_valid(problem, trial);
}

/// Half of the sizes above a limit go to the limit itself, and the others anywhere below it.
std::size_t spread_below(const Range& range, std::string_view size, std::size_t value, Dice& dice) {
    const std::optional<std::size_t> most = range.most(size);
    if (!most || value <= *most || *most == 0) return value;
    return dice.one_in(2) ? *most : dice.between(1, *most);
}

std::optional<Trial> draw_with_notation(const Problem& problem, const Range& range,
                                        const Shape& shape, std::string_view symbols, Dice& dice) {
    for (std::size_t tries = 0; tries < tries_with_notation; ++tries) {
        std::string literal = draw_string(symbols, 1 + dice.below(shape.m), dice);
        std::string text = draw_text_for(literal, symbols, shape.n, Content::fragments, dice);
        Trial trial{complete(problem, std::move(literal), std::move(text), dice)};
        if (lies_inside(problem, range, trial)) return trial;
    }
    return std::nullopt;
}

}  // namespace

Shape Shape::of(const Case& input) {
    return {longest_pattern(input), input.text.size(), input.patterns.size(), input.parameters};
}

std::size_t Shape::get(const Problem& problem, std::string_view size) const {
    if (size == size_m) return m;
    if (size == size_n) return n;
    if (size == size_z) return z;
    return problem.parameter(size)->get(parameters);
}

void Shape::set(const Problem& problem, std::string_view size, std::size_t value) {
    if (size == size_m) {
        m = value;
    } else if (size == size_n) {
        n = value;
    } else if (size == size_z) {
        z = value;
    } else {
        problem.parameter(size)->set(parameters, static_cast<std::int64_t>(value));
    }
    if (problem.equal_lengths && (size == size_m || size == size_n)) m = n = value;
}

Content content_at(std::size_t index) {
    constexpr std::size_t contents = static_cast<std::size_t>(Content::random_match) + 1;
    return static_cast<Content>(index % contents);
}

std::string draw_alphabet(const Range& range, Dice& dice) {
    std::string symbols = draw_alphabet(dice);
    const std::string& allowed = range.alphabet();
    if (symbols.size() >= allowed.size() && !range.symbols().all()) symbols = allowed;
    for (char& symbol : symbols) {
        if (range.symbols()[static_cast<Byte>(symbol)]) continue;
        std::size_t other = dice.below(allowed.size());
        while (symbols.find(allowed[other]) != std::string::npos)
            other = (other + 1) % allowed.size();
        symbol = allowed[other];
    }
    symbols.resize(std::max<std::size_t>(
        1, std::min(symbols.size(), range.most(size_sigma).value_or(byte_values))));
    return symbols;
}

Parameters draw_parameters(const Problem& problem, std::size_t m, Dice& dice) {
    if (problem.parameters.empty()) return {};
    const std::string model =
        draw_uniform("ab", std::clamp<std::size_t>(m, 1, longest_model_pattern), dice);
    return complete(problem, model, model, dice).parameters;
}

std::optional<Trial> draw_trial(const Problem& problem, const Range& range, Shape shape,
                                std::string_view symbols, Content content, Dice& dice) {
    shape = nearest_shape(problem, range, std::move(shape));
    if (shape.z == 0 || std::max(shape.n, shape.z * shape.m) > most_drawn_symbols)
        return std::nullopt;
    std::vector<std::string> patterns(shape.z);
    for (std::string& pattern : patterns) pattern = draw_pattern(symbols, shape.m, content, dice);
    std::string text = draw_text_for(patterns.back(), symbols, shape.n, content, dice);
    if (shape.z > 1 && content != Content::disjoint) plant(patterns.front(), text, dice);
    Trial trial{literal_case(problem, std::move(patterns), std::move(text), shape.parameters)};
    if (!lies_inside(problem, range, trial)) return std::nullopt;
    return trial;
}

std::optional<Trial> fitted(const Problem& problem, const Range& range, Trial trial, Dice& dice) {
    if (range.excludes(Corner::Kind::m_above_n) &&
        Corner{Corner::Kind::m_above_n}.holds(problem, trial)) {
        return std::nullopt;  // The stages have enough cases of the same sizes with m ≤ n.
    }
    // A pattern in a notation cannot be renamed or read in another syntax.
    if (problem.spell == nullptr) {
        fit_parameters(problem, range, trial.input.parameters);
        const Symbols used = symbols_of(problem, trial);
        if ((used & ~range.symbols()).any())
            trial = renamed(std::move(trial), renaming_into(range.symbols(), used, dice));
        if (lies_inside(problem, range, trial)) return trial;
    }
    Shape shape = Shape::of(trial.input);
    for (const std::string_view size : lengths_of(problem))
        shape.set(problem, size, spread_below(range, size, shape.get(problem, size), dice));
    if (problem.form == Form::one_string) shape.m = 1 + dice.below(1 + shape.n / 2);
    const std::string symbols = draw_alphabet(range, dice);
    if (problem.spell != nullptr) {
        const Shape nearest = nearest_shape(problem, range, shape);
        if (nearest.m > 0 && std::max(nearest.m, nearest.n) <= most_drawn_symbols) {
            if (auto dressed = draw_with_notation(problem, range, nearest, symbols, dice))
                return dressed;
        }
    }
    return draw_trial(problem, range, shape, symbols, content_at(dice.below(byte_values)), dice);
}

}  // namespace stringlab::verify

// The stage that walks along a range's limits: one size at a limit, and the others small, at their
// own limits, or large.

#include <algorithm>
#include <array>

#include "harness/verify/drawing.hpp"
#include "harness/verify/fitting.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

constexpr std::size_t beyond_sixteen_bits = 65'537;
/// The first tests try each content on each shape of a fixed list, which has at most this many.
constexpr std::size_t most_listed_shapes = 64;
constexpr std::size_t contents = static_cast<std::size_t>(Content::random_match) + 1;
constexpr std::size_t listed_tests = most_listed_shapes * contents;
/// The other tests draw the sizes that are not at a limit.
constexpr std::size_t drawn_tests = 1200;
/// A limit above this is tried on the listed shapes only, since each test of it is slow.
constexpr std::size_t largest_drawn_limit = 5000;
constexpr std::size_t largest_plain_length = 500;

/// A size, and a value at or next to one of its limits.
struct Edge {
    std::string_view size;
    std::size_t value = 0;
};

std::vector<Edge> edges_of(const Problem& problem, const Range& range) {
    std::vector<std::string_view> sizes = lengths_of(problem);
    for (const std::string_view name : numeric_parameters(problem)) sizes.push_back(name);
    std::vector<Edge> edges;
    for (const std::size_t inwards : {0, 1}) {
        for (const std::string_view size : sizes) {
            const std::optional<std::size_t> most = range.most(size);
            if (most && *most >= inwards) edges.push_back({size, *most - inwards});
            if (const auto least = range.least(size)) edges.push_back({size, *least + inwards});
        }
    }
    return edges;
}

/// The pairs (m, n) that are tried with one edge.
std::vector<std::pair<std::size_t, std::size_t>> lengths_along(const Problem& problem,
                                                               const Edge& edge) {
    const std::size_t at = edge.value;
    std::vector<std::pair<std::size_t, std::size_t>> lengths;
    if (edge.size == size_m) {
        lengths = {{at, at}, {at, at + 1}, {at, 2 * at + 1}, {at, 1}, {at, at + 1000}};
    } else if (edge.size == size_n) {
        lengths = {{1, at}, {4, at}, {33, at}, {at / 2, at}, {at, at}};
    } else {
        lengths = {{4, 9}, {20, 60}, {130, 300}, {at + 1, 2 * at + 3}};
    }
    // Two strings often play the same part, so a limit on one is a good guess for the other.
    if (problem.form == Form::pair && edge.size == size_m) lengths.emplace_back(1, at + 1);
    if (problem.form == Form::pair && edge.size == size_n) lengths.emplace_back(at + 1, 1);
    return lengths;
}

std::vector<Shape> listed_shapes(const Problem& problem, const std::vector<Edge>& edges) {
    std::vector<Shape> shapes;
    // A problem over two strings may shorten the long inputs that it is handed.
    if (problem.form == Form::pair)
        shapes = {{beyond_sixteen_bits, 1}, {1, beyond_sixteen_bits}, {1025, 1025}};
    for (const Edge& edge : edges) {
        for (const auto& [m, n] : lengths_along(problem, edge)) {
            Shape& shape = shapes.emplace_back(Shape{m, n});
            if (edge.size != size_m && edge.size != size_n)
                shape.set(problem, edge.size, edge.value);
        }
    }
    return shapes;
}

Shape draw_shape_on(const Problem& problem, const std::vector<Edge>& edges, Dice& dice) {
    const Edge& edge = edges[dice.below(edges.size())];
    Shape shape;
    shape.m = edge.size == size_m ? edge.value : dice.between(1, std::size_t{2} << dice.below(8));
    if (edge.size == size_n) shape.m = std::min(shape.m, std::max<std::size_t>(edge.value, 1));
    shape.n = shape.m + dice.below(std::size_t{2} << dice.below(10));
    shape.z = dice.between(1, 8);
    if (dice.one_in(2)) shape.parameters = draw_parameters(problem, shape.m, dice);
    shape.set(problem, edge.size, edge.value);
    if (dice.one_in(4)) {  // where two limits meet
        const Edge& other = edges[dice.below(edges.size())];
        shape.set(problem, other.size, other.value);
    }
    return shape;
}

std::optional<Test> test_at_limits(const Problem& problem, const Range& range, std::size_t index,
                                   Dice& dice) {
    std::vector<Edge> edges = edges_of(problem, range);
    const std::vector<Shape> listed = listed_shapes(problem, edges);
    std::erase_if(edges, [](const Edge& edge) { return edge.value > largest_drawn_limit; });
    // Without a limit to walk along, the stage tries lengths that are nothing special.
    if (edges.empty()) edges.push_back({size_n, dice.between(1, largest_plain_length)});
    std::optional<Trial> trial;
    if (index < std::min(listed.size() * contents, listed_tests)) {
        const Content content = content_at(index / listed.size());
        const std::string symbols = range.alphabet().substr(0, content < Content::match ? 2 : 4);
        trial = draw_trial(problem, range, listed[index % listed.size()], symbols, content, dice);
    } else {
        const Shape shape = draw_shape_on(problem, edges, dice);
        const std::string symbols = draw_alphabet(range, dice);
        trial = draw_trial(problem, range, shape, symbols, content_at(index), dice);
    }
    if (!trial) return std::nullopt;
    return Test{std::move(*trial)};
}

}  // namespace

Stage limits(const Problem& problem, std::uint64_t seed) {
    const auto test = [&problem, seed](std::size_t index, const Range& range) {
        SeededDice dice(seed, "limits", index);
        return test_at_limits(problem, range, index, dice);
    };
    return {.name = "limits",
            .size = listed_tests + drawn_tests,
            .essential = listed_tests,
            .at_limits = true,
            .share = 0.1,
            .test = test};
}

}  // namespace stringlab::verify

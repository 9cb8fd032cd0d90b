#include "harness/analyze/matrix_power.hpp"

#include <bit>

namespace stringlab::analysis {
namespace {

/// For each pair of states, the paths of one length from the first to the second.
using Matrix = std::vector<PathsByState>;

STRINGLAB_USES_FMA PathsByState followed_by(const PathsByState& paths, const Matrix& matrix) {
    PathsByState longer(paths.size());
    for (std::size_t via = 0; via < paths.size(); ++via) {
        if (paths[via].empty()) continue;
        for (std::size_t to = 0; to < longer.size(); ++to) {
            longer[to].add_joined(paths[via], matrix[via][to]);
        }
    }
    return longer;
}

}  // namespace

Moments moments_by_matrix_power(const Chain& chain, const PathsByState& endings,
                                std::uint64_t steps, DoubleDouble offset) {
    const std::size_t states = chain.body.states();
    const Ball per_step(offset, 0);
    Matrix power(states, PathsByState(states));
    for (std::size_t from = 0; from < states; ++from) {
        for (const Chain::Move& move : chain.body.from(from)) {
            power[from][move.to] += Paths::single(chain.probability(move), move.cost - per_step);
        }
    }
    PathsByState paths = starting_paths(chain);
    for (std::uint64_t left = steps; left > 0; left /= 2) {
        if (left % 2 == 1) paths = followed_by(paths, power);
        if (left == 1) break;
        Matrix square;
        square.reserve(states);
        for (const PathsByState& row : power) square.push_back(followed_by(row, power));
        power = std::move(square);
    }
    return moments_from(joined(paths, endings), per_step * static_cast<double>(steps));
}

double effort_of_matrix_power(const Chain& chain, std::uint64_t steps) {
    const auto states = static_cast<double>(chain.body.states());
    return effort_of_a_join * states * states * states * static_cast<double>(std::bit_width(steps));
}

}  // namespace stringlab::analysis

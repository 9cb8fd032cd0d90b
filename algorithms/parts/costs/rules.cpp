#include "algorithms/parts/costs/rules.hpp"

#include <algorithm>
#include <bitset>
#include <set>
#include <stdexcept>
#include <string>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/suggest.hpp"
#include "algorithms/parts/costs/cost_table.hpp"

namespace stringlab {
namespace {

/// Absent for the empty string.
using Symbol = std::optional<Byte>;

std::string spelled(Symbol symbol) {
    if (symbol && *symbol > '~') return "byte " + std::to_string(*symbol);
    return in_quotes(symbol ? std::string(1, static_cast<char>(*symbol)) : "");
}

std::string operation(Symbol from, Symbol to) { return spelled(from) + " to " + spelled(to); }

Cost price(const CostTable& table, Symbol from, Symbol to) {
    if (from && to) return table.replace(*from, *to);
    if (from) return table.remove(*from);
    return to ? table.insert(*to) : 0;
}

/// Why the prices are not one for each operation and in range; empty if they are.
std::string mistake_in(const Costs& costs) {
    std::uint32_t highest = std::max({costs.replace, costs.insert, costs.remove});
    std::set<std::pair<Symbol, Symbol>> priced;
    for (const auto& [from, to, cost] : costs.exceptions) {
        if (from == to && cost != 0) {
            return operation(from, to) + " changes nothing and is always free; drop that exception";
        }
        if (!priced.emplace(from, to).second) {
            return operation(from, to) + " has two exceptions; keep one";
        }
        highest = std::max(highest, cost);
    }
    if (highest <= Costs::largest) return {};
    return std::to_string(highest) + " is too high; give at most " + std::to_string(Costs::largest);
}

/// The symbols that exceptions name, three others and the empty string. Unnamed symbols all have
/// the same prices, so every triangle is like one among these.
std::vector<Symbol> representatives(const Costs& costs) {
    std::bitset<byte_values> named;
    for (const Costs::Exception& exception : costs.exceptions) {
        if (exception.from) named.set(*exception.from);
        if (exception.to) named.set(*exception.to);
    }
    std::vector<Symbol> symbols{std::nullopt};
    std::size_t others = 0;
    for (std::size_t i = 0; i < byte_values; ++i) {
        const auto symbol = static_cast<Byte>('a' + i);  // letters first: they read best
        if (named[symbol] || ++others <= 3) symbols.emplace_back(symbol);
    }
    return symbols;
}

/// A detour that is cheaper than the direct operation; empty if there is none.
std::string broken_triangle(const Costs& costs) {
    const CostTable table(costs);
    const std::vector<Symbol> symbols = representatives(costs);
    for (const Symbol from : symbols) {
        for (const Symbol to : symbols) {
            const Cost direct = price(table, from, to);
            for (const Symbol via : symbols) {
                const Cost first = price(table, from, via);
                const Cost second = price(table, via, to);
                if (direct <= first + second) continue;
                return "the triangle inequality is broken: " + operation(from, to) + " costs " +
                       std::to_string(direct) + ", but by way of " + spelled(via) + " only " +
                       std::to_string(first) + " + " + std::to_string(second) +
                       "; lower the first price or raise the others";
            }
        }
    }
    return {};
}

std::string fault_in(const Costs& costs) {
    const std::string mistake = mistake_in(costs);
    return mistake.empty() ? broken_triangle(costs) : mistake;
}

}  // namespace

void check_costs(const Costs& costs) {
    if (costs.unit()) return;
    const std::string fault = fault_in(costs);
    if (!fault.empty()) throw std::invalid_argument("costs: " + fault);
}

void require_unit_costs(const Costs& costs) {
    if (!costs.unit()) throw Unsupported("takes unit costs only");
}

Costs draw_costs(std::string_view symbols, Dice& dice) {
    Costs costs;
    if (dice.below(3) < 2) return costs;
    // The large scale makes sums that 32 bits do not hold from a few thousand symbols on.
    const std::uint32_t scale = dice.one_in(8) ? Costs::largest / 8 : 1;
    const auto draw_price = [&](std::size_t most) {
        return static_cast<std::uint32_t>(dice.one_in(10) ? 0 : dice.between(1, most)) * scale;
    };
    const auto draw_symbol = [&]() -> Symbol {
        if (symbols.empty() || dice.one_in(4)) return std::nullopt;
        return static_cast<Byte>(symbols[dice.below(symbols.size())]);
    };
    costs.insert = draw_price(4);
    costs.remove = draw_price(4);
    costs.replace = std::min(draw_price(8), costs.insert + costs.remove);
    for (std::size_t tries = dice.below(8); tries > 0; --tries) {
        costs.exceptions.push_back({draw_symbol(), draw_symbol(), draw_price(6)});
        if (!fault_in(costs).empty()) costs.exceptions.pop_back();
    }
    return costs;
}

}  // namespace stringlab

#include <fmt/format.h>

#include <set>

#include "harness/explain/explanation.hpp"
#include "harness/explain/grid.hpp"

namespace stringlab {
namespace {

/// A DOT string that is drawn as it reads. Graphviz would expand escapes such as `\N`, and
/// entities such as `&lt;`, even between quotes.
std::string dot_string(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\') quoted += '\\';
        quoted += c;
        if (c == '&') quoted += "amp;";
    }
    return quoted + '"';
}

std::string edge_attributes(const Trace::Edge& edge) {
    const std::string symbols =
        edge.label.size() == 1 ? visible(edge.label[0]) : visible(edge.label);
    std::string label = "label=" + dot_string(symbols.empty() ? "ε" : symbols);
    switch (edge.kind) {
        case Trace::EdgeKind::failure:
            return "style=dashed, color=firebrick, constraint=false";
        case Trace::EdgeKind::output:
            return "style=dotted, color=blue, constraint=false";
        case Trace::EdgeKind::path:
            return label + ", color=darkorange, penwidth=3";
        case Trace::EdgeKind::plain:
            break;
    }
    return label;
}

/// The search's logs name the nodes of a prepared graph by number, so those show theirs.
std::string node_label(const Trace::Node& node, Phase phase) {
    std::string number = std::to_string(node.id);
    if (node.label.empty()) return number;
    return (phase == Phase::prepare ? number + ": " : "") + visible(node.label);
}

std::string legend(const std::set<Trace::EdgeKind>& kinds) {
    std::string text = "double ring: accepts";
    if (kinds.contains(Trace::EdgeKind::failure)) text += "; dashed: failure link";
    if (kinds.contains(Trace::EdgeKind::output)) text += "; dotted: output link";
    if (kinds.contains(Trace::EdgeKind::path)) text += "; bold: an optimal path";
    return text;
}

}  // namespace

std::string explanation_dot(const Explanation& explanation) {
    const std::string name = explanation.algorithm->name();
    std::string body;
    std::set<Trace::EdgeKind> kinds;
    for (const Explanation::Part& part : explanation.parts) {
        const std::string_view phase = name_of(part.phase);  // each phase numbers its own nodes
        for (const Trace::Node& node : part.trace.nodes) {
            body += fmt::format("  {}{} [label={}{}];\n", phase, node.id,
                                dot_string(node_label(node, part.phase)),
                                node.marked ? ", peripheries=2" : "");
        }
        for (const Trace::Edge& edge : part.trace.edges) {
            body += fmt::format("  {0}{1} -> {0}{2} [{3}];\n", phase, edge.from, edge.to,
                                edge_attributes(edge));
            kinds.insert(edge.kind);
        }
    }
    if (body.empty()) throw std::invalid_argument(name + " builds no graph; leave out --dot");
    return fmt::format(
        "digraph {} {{\n  rankdir=LR;\n  label={};\n  node [width=0.4, height=0.4];\n{}}}\n",
        dot_string(name), dot_string(legend(kinds)), body);
}

}  // namespace stringlab

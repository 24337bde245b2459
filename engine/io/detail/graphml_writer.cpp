// Writes GraphML with the attribute names that Gephi, igraph and NetworkX expect.
#include "engine/io/detail/csteiner.h"
#include "engine/io/detail/graphml.h"
#include "engine/io/detail/losses.h"
#include "engine/model/numbers.h"

namespace covsteiner::io {
namespace {

std::string xmlText(std::string_view text) {
    std::string escaped;
    for (const char c : text)
        escaped += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string_view(&c, 1);
    return escaped;
}

std::string xmlAttribute(const std::string& name, std::string_view value) {
    std::string text = ' ' + name + "=\"";
    for (const char c : xmlText(value))
        text += c == '"' ? "&quot;" : std::string_view(&c, 1);
    return text + '"';
}

std::string keyElement(std::string_view name, std::string_view owner, std::string_view type) {
    return "  <key" + xmlAttribute("id", name) + xmlAttribute("for", owner) + xmlAttribute("attr.name", name)
           + xmlAttribute("attr.type", type) + "/>\n";
}

std::string dataElement(std::string_view key, std::string_view value) {
    return "<data" + xmlAttribute("key", key) + '>' + xmlText(value) + "</data>";
}

std::string nodeElement(const Vertex& vertex) {
    std::string data = vertex.label.empty() ? "" : dataElement("label", vertex.label);
    if (vertex.position)
        data +=
            dataElement("x", exactText(vertex.position->x)) + dataElement("y", exactText(vertex.position->y));
    return "    <node" + xmlAttribute("id", vertex.id) + (data.empty() ? "/>\n" : '>' + data + "</node>\n");
}

} // namespace

Written writeGraphMl(const Instance& instance) {
    Written written;
    const Instance plain = withPlainNames(instance, written);
    std::string& xml = written.bytes;
    xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
          "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    xml += keyElement(extrasAttribute, "graph", "string") + keyElement("label", "node", "string")
           + keyElement("x", "node", "double") + keyElement("y", "node", "double")
           + keyElement("weight", "edge", "double");
    xml += "  <graph edgedefault=\"undirected\">\n    " + dataElement(extrasAttribute, writeExtras(plain))
           + '\n';
    for (const Vertex& vertex : plain.vertices)
        xml += nodeElement(vertex);
    for (const Edge& edge : plain.edges)
        xml += "    <edge" + xmlAttribute("source", plain.vertices[edge.u].id)
               + xmlAttribute("target", plain.vertices[edge.v].id) + '>'
               + dataElement("weight", exactText(edge.cost)) + "</edge>\n";
    xml += "  </graph>\n</graphml>\n";
    remarkOnLosses(written, instance, "GraphML", {Part::UnknownKeysInGraph});
    return written;
}

} // namespace covsteiner::io

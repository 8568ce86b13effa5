"""All the nodes of an element type, and the graph that a set of options selects among them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import combinations

import networkx as nx

from assise.checker.nodes import MAIN, Computed, Node, Option, option
from assise.checker.terms import STATES, TERMS

Options = Mapping[str, str | None]

_BUILT_IN = (option("state", STATES), option("term", TERMS))


class GraphError(Exception):
    """The nodes do not form a sound graph. This is a fault of the rules, never of a dossier."""


class Catalogue:
    """Every variant of every node. An unknown name, a duplicate or a cycle fails here, when the rules load."""

    def __init__(self, nodes: Iterable[Node]) -> None:
        variants: dict[str, list[Node]] = defaultdict(list)
        for node in (*_BUILT_IN, *nodes):
            variants[node.name].append(node)
        self.variants: Mapping[str, list[Node]] = dict(variants)
        self.nodes = tuple(node for group in variants.values() for node in group)
        self.options = {node.name: node for node in self.nodes if isinstance(node, Option)}
        self.rules = tuple(name for name, group in variants.items() if is_rule(group[0]))
        self._graphs: dict[tuple[tuple[str, str | None], ...], Graph] = {}
        for node in self.nodes:
            self._check_names(node)
        for group in variants.values():
            self._check_variants(group)
        # A cycle through variants depends on the options, and shows when their graph is built.
        Graph({name: group[0] for name, group in variants.items() if len(group) == 1}, {}, self)

    def plus(self, nodes: Iterable[Node]) -> "Catalogue":
        """A catalogue with more nodes."""
        return Catalogue([*(node for node in self.nodes if node not in _BUILT_IN), *nodes])

    def graph(self, options: Options) -> "Graph":
        """The graph of these options: of each name, the most specific variant whose `when` holds."""
        key = tuple(options.items())
        if key not in self._graphs:
            chosen = {name: most_specific(group, options) for name, group in self.variants.items()}
            self._graphs[key] = Graph({name: node for name, node in chosen.items() if node}, options, self)
        return self._graphs[key]

    def unit(self, name: str) -> str | None:
        """The unit of a node; None if it is an object or does not exist."""
        return self.variants[name][0].unit if name in self.variants else None

    @property
    def quantities(self) -> list[str]:
        """The names that may be pinned or claimed."""
        return [name for name in self.variants if self.unit(name) is not None and "." not in name]

    def _check_names(self, node: Node) -> None:
        if unknown := [edge for edge in node.edges if edge not in self.variants]:
            raise GraphError(f"`{node.name}` depends on `{unknown[0]}`, which nothing defines")
        for name, wanted in node.when.items():
            if name == "scope":
                continue
            words = {wanted} if isinstance(wanted, str) else set(wanted)
            if name not in self.options or not words <= set(self.options[name].values):
                raise GraphError(f"`{node.name}` exists when {name} is {wanted}, which no option declares")

    def _check_variants(self, group: list[Node]) -> None:
        for first, second in combinations(group, 2):
            if first.unit != second.unit and not is_rule(first):
                raise GraphError(f"the variants of `{first.name}` have different units")
            if first.when.keys() == second.when.keys() and all(
                any(second.allows(name, word) for word in ([wanted] if isinstance(wanted, str) else wanted))
                for name, wanted in first.when.items()
            ):
                raise GraphError(f"`{first.name}` is defined twice for the same options")


def is_rule(node: Node) -> bool:
    """Whether a node is a rule."""
    return isinstance(node, Computed) and node.kind == "rule"


def most_specific(variants: list[Node], options: Options) -> Node | None:
    """The variant that holds for some options, if any does."""
    fitting = [node for node in variants if all(node.allows(name, options.get(name)) for name in node.when)]
    best = [node for node in fitting if not any(node.when.keys() < other.when.keys() for other in fitting)]
    if len(best) > 1:
        raise GraphError(f"`{best[0].name}` has {len(best)} variants, none more specific, for {dict(options)}")
    return best[0] if best else None


class Graph:
    """One node per name, with no cycle."""

    def __init__(self, nodes: Mapping[str, Node], options: Options, catalogue: Catalogue) -> None:
        self.nodes, self.options = nodes, options
        self._parents = {
            name: (*node.wiring.values(), *(edge for edge in node.requires if edge in nodes))
            for name, node in nodes.items()
            if isinstance(node, Computed)
        }
        self._network: nx.DiGraph[str] = nx.DiGraph()
        self._network.add_nodes_from(nodes)
        self._network.add_edges_from((edge, name) for name in nodes for edge in self.parents(name))
        try:
            self.order = {name: rank for rank, name in enumerate(nx.topological_sort(self._network))}
        except nx.NetworkXUnfeasible:
            raise GraphError("cycle: " + " → ".join(edge[0] for edge in nx.find_cycle(self._network))) from None
        self._variants = catalogue.variants
        self._ancestors: dict[str, frozenset[str]] = {}

    def parents(self, name: str) -> tuple[str, ...]:
        """What a node depends on directly. A requirement that does not exist for these options does not bind."""
        return self._parents.get(name, ())

    def ancestors(self, name: str) -> frozenset[str]:
        """Everything that a node depends on."""
        if name not in self._ancestors:
            self._ancestors[name] = frozenset(nx.ancestors(self._network, name))
        return self._ancestors[name]

    def descendants(self, name: str) -> frozenset[str]:
        """Everything that depends on a node."""
        return frozenset(nx.descendants(self._network, name))

    def belongs(self, name: str) -> bool:
        """Whether a rule or reported quantity is wanted here: in its scope, and short term only if that matters."""
        node = self.nodes.get(name)
        if node is None or ("scope" not in node.when and self.options.get("scope", MAIN) != MAIN):
            return False
        return self.options.get("term") != "short" or any(
            each == "term" or any("term" in variant.when for variant in self._variants.get(each, ()))
            for each in (name, *self.ancestors(name))
        )

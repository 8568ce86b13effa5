"""Which nodes can play a part under a code, whatever the dossier."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import product

from assise.checker.graph import Catalogue, is_rule, most_specific
from assise.checker.nodes import MAIN, Computed, Node, Parameter, words_of
from assise.checker.packs import Pack


@lru_cache(maxsize=256)
def live_variants(catalogue: Catalogue, pack: Pack) -> dict[str, list[Node]]:
    """Of each name, the variants that some element would get: the pack's choices rule out or shadow the others."""
    settled = {
        name: pack.variants.get(name, each.values[0]) for name, each in catalogue.options.items() if each.from_pack
    }
    live = {}
    for name, group in catalogue.variants.items():
        free = list(dict.fromkeys(option for node in group for option in node.when if option not in settled))
        choices = product(*(_telling_words(catalogue, group, option) for option in free))
        chosen = {most_specific(group, {**settled, **dict(zip(free, words, strict=True))}) for words in choices}
        live[name] = [node for node in group if node in chosen]
    return live


def _telling_words(catalogue: Catalogue, group: list[Node], option: str) -> Iterable[str]:
    """One word of an option for each way in which the variants of a name can answer it."""
    scopes = (MAIN, *(word for node in group for word in words_of(node.when.get("scope", MAIN))))
    words = scopes if option == "scope" else catalogue.options[option].values
    return {tuple(node.allows(option, word) for node in group): word for word in words}.values()


def behind(catalogue: Catalogue, pack: Pack, names: Iterable[str]) -> Iterator[Node]:
    """The live variants of some nodes and of all that they may depend on, nearest first."""
    live = live_variants(catalogue, pack)
    queue = list(names)
    seen = set(queue)
    for name in queue:
        for node in live[name]:
            yield node
            queue += (edge for edge in dict.fromkeys(node.edges) if edge not in seen)
            seen.update(node.edges)


def parameters_in_use(catalogue: Catalogue, pack: Pack) -> list[Parameter]:
    """The parameters behind the pack's rules and reported quantities, and those that are read outside the graph."""
    wired = {edge for node in catalogue.nodes for edge in node.edges}
    roots = (
        node.name
        for node in catalogue.nodes
        if (is_rule(node) and node.name in pack.rules)
        or (isinstance(node, Computed) and node.report)
        or (isinstance(node, Parameter) and node.name not in wired)
    )
    return [node for node in behind(catalogue, pack, dict.fromkeys(roots)) if isinstance(node, Parameter)]

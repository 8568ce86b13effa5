"""`assise rules`."""

import click

from assise.cli.shared import lang_option, refusing, show_problems


@click.command("rules")
@click.argument("name", required=False)
@click.option("--code", metavar="NAME_OR_FILE", help="List the rules, formulas and factors of this code.")
@click.option("--format", "form", type=click.Choice(["text", "md"]), default="text", help="What to print.")
@lang_option
def command(name: str | None, code: str | None, form: str, lang: str) -> None:
    """List the rules by code, with formula, limit, factors, clause and basis. NAME is a rule or an element type."""
    from assise import codes, loading, rules
    from assise.checker.extensions import under
    from assise.checker.problems import InputError, Place, Problem, Refusal
    from assise.checker.reading.fields import choose
    from assise.reports import listing
    from assise.reports.note.voice import Voice
    from assise.reports.rulebook import Rulebook
    from assise.reports.wording import language

    with refusing(lang):
        pack, _ = loading.imposed_pack(code)
        types = [rules.element_type(each) for each in rules.type_names()]
        known = [rule for each in types for rule in (under(pack, each) if pack else each).catalogue.rules]
        try:
            name = name and choose(name, dict.fromkeys([*rules.type_names(), *known]))
        except Refusal as refusal:
            raise InputError(Problem(Place("NAME"), refusal.text)) from None
    show_problems(pack.warnings if pack else (), lang)
    packs = [pack] if pack else [codes.built_in(each) for each in codes.names()]
    book = Rulebook([each for each in types if each.name == name] or types, Voice(language(lang)))
    if name and name in known:
        blocks = [*book.rule(name, packs), *book.key()]
    else:
        blocks = list(book.code(pack) if pack else book.coverage(packs))
    click.echo(listing.render(blocks, form, language(lang)), nl=False)

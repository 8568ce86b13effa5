"""Bishop's method on a plane section, for slopes and for the global stability of walls and footings.

An element type defines one procedure, `section`, that returns `Worked(section, tables.section_table(section))`, and
adds `nodes.checked_by(rule)` to its catalogue.
`nodes.under_code` gives the situations that the pack wants, each to be run in every one of
`Section.terms`. For a wall whose toe is at the origin:

    Section(
        surface=((0, D), (toe, D), (toe, H), (toe + top, H)),
        deposits=(Deposit(ground, datum=D), Deposit(backfill, datum=H, left=toe + top, base=0)),
        water=((0, D - ground.water_depth), (B, H - backfill.water_depth)),
        strips=(Strip(toe + top, math.inf, surcharge, variable=True),),
        body=Body(outline, gamma_wall),
    )
"""

"""What every drawing is made with.

A `Canvas` takes shapes in pixels and places its labels last, clear of each other. A `View` turns metres into pixels.
`signs` has the draughtsman's conventions, `soil` the ground in section, and `palette` the colours.
"""

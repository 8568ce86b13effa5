"""Symbols, values and formula trees, written out. `Notation` writes plain text; its subclasses write markup.

notation = Notation(language)
notation.line(sheet.step("q_adm"), sheet.step)    # q_adm = q_0 + (q_u − q_0)/γ_q = 27 + (900 − 27)/2 = 463.5 kPa
notation.formula(node.expression, symbol_of)      # q_0 + (q_u − q_0)/γ_q
"""

from assise.reports.notation.plain import Notation

__all__ = ["Notation"]

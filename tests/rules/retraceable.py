"""What every check must have for code and people to find their way in it."""

from midship.premises import Premise


def assert_retraceable(check):
    symbols, labels = ([getattr(step, name) for step in check.inputs] for name in ("symbol", "name"))
    assert len(set(symbols)) == len(set(labels)) == len(check.inputs)
    assert all(symbol.isascii() and symbol.isidentifier() for symbol in (check.symbol, *symbols))
    assert all(isinstance(premise, Premise) and premise.text.endswith(".") for premise in check.unconfirmed)

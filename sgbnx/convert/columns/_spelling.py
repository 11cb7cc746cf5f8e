"""The text of a hashable value, which is the same in every process."""


def spelled(value: object) -> str:
    """Return ``str(value)``, but with the members of each frozenset in order."""
    try:
        text = str(value)
        is_nested = type(value) in (tuple, frozenset) and "frozenset({" in text
        return _ordered_repr(value) if is_nested else text
    except (RecursionError, ValueError):  # such as an int too long for Python to print
        return "?"


def _ordered_repr(value: object) -> str:
    if type(value) is tuple:
        items = ", ".join(map(_ordered_repr, value))
        return f"({items},)" if len(value) == 1 else f"({items})"
    if type(value) is frozenset and value:
        members = sorted(map(_ordered_repr, value), key=lambda text: (len(text), text))
        return f"frozenset({{{', '.join(members)}}})"
    return repr(value)

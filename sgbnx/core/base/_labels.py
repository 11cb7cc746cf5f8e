"""Nodes and other users' data as text that is safe to show."""


def printable(text: str, keep: str = "") -> str:
    """Write control characters, and others that do not print, as Python's escapes."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in keep else repr(c)[1:-1] for c in text)


def word(node: object) -> str:
    """Return a node as one word, with quotes if a bare one could mislead."""
    bare = isinstance(node, str) and node.isidentifier()
    return printable(str(node) if bare else repr(node))

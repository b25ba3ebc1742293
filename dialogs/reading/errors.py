"""The one error that readers raise."""


class Unclear(Exception):
    """The text has no single sure reading, so the dialog has to ask.

    `reason` is for the user. Each of `options` is a button: its label, and a text
    that the same reader reads as that choice.
    """

    def __init__(self, reason: str, options: tuple[tuple[str, str], ...] = ()) -> None:
        super().__init__(reason)
        self.reason = reason
        self.options = tuple(options)

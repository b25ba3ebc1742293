class OperatorError(Exception):
    """Something for the operator to fix. The command line prints it as one line."""


class FileUnavailable(Exception):
    """Asking Telegram again cannot help. The message says why, and holds nobody's text."""


class FileDelayed(Exception):
    """Telegram may give the file later, though not sooner than in `seconds`."""

    def __init__(self, seconds: int = 0) -> None:
        self.seconds = seconds

from typing import Protocol


class Applications(Protocol): ...

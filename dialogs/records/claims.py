from typing import Protocol


class Claims(Protocol): ...

"""Files as Telegram keeps them: known by a `file_id`, and limited in size both ways."""

import mimetypes
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from secrets import token_hex
from typing import Any

from PIL import Image

from bot.demo.telegram.protocol import ApiError, Json, Params, Upload, bad_request

MEGABYTE = 1024 * 1024
DOWNLOAD_LIMIT = 20 * MEGABYTE
UPLOAD_LIMIT = 50 * MEGABYTE
_PHOTO_LIMIT = 10 * MEGABYTE
_THUMBNAIL_SIDE = 90
_SECONDS = 3
_DETAILS: dict[str, Json] = {
    "voice": {"duration": _SECONDS},
    "audio": {"duration": _SECONDS},
    "video": {"duration": _SECONDS, "width": 640, "height": 360},
    "video_note": {"duration": _SECONDS, "length": 240},
    "sticker": {
        "type": "regular",
        "width": 512,
        "height": 512,
        "is_animated": False,
        "is_video": False,
    },
}


@dataclass(slots=True)
class File:
    id: str
    kind: str
    name: str
    content: bytes
    size: int
    details: Json
    thumbnail: "File | None" = None

    @property
    def mime_type(self) -> str:
        return mimetypes.guess_type(self.name)[0] or "application/octet-stream"

    def identity(self) -> Json:
        return {"file_id": self.id, "file_unique_id": self.id[-16:], "file_size": self.size}

    def as_json(self) -> Any:
        """The value of a message's field of this kind; for a photo, its sizes, smallest first."""
        described = self.identity() | self.details
        if self.thumbnail:
            return [self.thumbnail.as_json(), described]
        if self.kind in ("document", "video", "audio"):
            described["file_name"] = self.name
        if self.kind in ("document", "video", "audio", "voice"):
            described["mime_type"] = self.mime_type
        return described


class Files:
    def __init__(self) -> None:
        self._files: dict[str, File] = {}
        # A self-hosted server serves no files. With --local it names their place in its folder.
        self.self_hosted = False
        self.local_folder: Path | None = None

    def add(self, kind: str, upload: Upload, size: int | None = None) -> File:
        """`size` lets a few bytes pass for a file of any size."""
        if kind == "photo":
            return self._add_photo(upload)
        return self._keep(kind, upload, dict(_DETAILS.get(kind, {})), size)

    def get(self, file_id: str) -> File:
        if file_id not in self._files:
            raise bad_request("wrong file identifier/HTTP URL specified")
        return self._files[file_id]

    def sent_by_bot(self, kind: str, reference: str, params: Params) -> File:
        """The file that a call names: by `attach://`, by its own field or by `file_id`."""
        upload = params.uploads.get(reference.removeprefix("attach://") or kind)
        if upload is None:
            if not reference:
                raise bad_request(f"there is no {kind} in the request")
            file = self.get(reference)
            if file.kind != kind:
                raise bad_request(f"can't use file of type {file.kind} as {kind}")
            return file
        if not upload.content:
            raise bad_request("file must be non-empty")
        if len(upload.content) > UPLOAD_LIMIT:
            raise ApiError(413, "Request Entity Too Large")
        if kind == "photo" and len(upload.content) > _PHOTO_LIMIT:
            raise bad_request("file is too big for a photo")
        return self.add(kind, upload)

    def locate(self, params: Params) -> Json:
        file = self._files.get(params.text("file_id"))
        if file is None:
            raise bad_request("invalid file_id")
        if self.local_folder:
            path = self.local_folder / file.id
            path.write_bytes(file.content)
            return file.identity() | {"file_path": str(path)}
        if file.size > DOWNLOAD_LIMIT:
            raise bad_request("file is too big")
        extension = mimetypes.guess_extension(file.mime_type) or ""
        return file.identity() | {"file_path": f"{file.kind}s/{file.id}{extension}"}

    def download(self, file_path: str) -> bytes:
        file = self._files.get(file_path.rpartition("/")[2].partition(".")[0])
        if file is None or file.size > DOWNLOAD_LIMIT or self.self_hosted:
            raise ApiError(404, "Not Found")
        return file.content.ljust(file.size, b"\0")

    def _keep(self, kind: str, upload: Upload, details: Json, size: int | None = None) -> File:
        size = len(upload.content) if size is None else size
        file = File(f"{kind}-{token_hex(16)}", kind, upload.name, upload.content, size, details)
        self._files[file.id] = file
        return file

    def _add_photo(self, upload: Upload) -> File:
        try:
            with Image.open(BytesIO(upload.content)) as image:
                width, height = image.size
                if not has_photo_shape(image):
                    raise bad_request("PHOTO_INVALID_DIMENSIONS")
                image.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
                small = image.convert("RGB")
        except (OSError, Image.DecompressionBombError):
            raise bad_request("IMAGE_PROCESS_FAILED") from None
        photo = self._keep("photo", upload, {"width": width, "height": height})
        photo.thumbnail = self._keep(
            "photo",
            Upload("thumbnail.jpg", jpeg(small)),
            {"width": small.width, "height": small.height},
        )
        return photo


def has_photo_shape(image: Image.Image) -> bool:
    return sum(image.size) <= 10_000 and max(image.size) <= 20 * min(image.size)


def jpeg(image: Image.Image) -> bytes:
    """No two results are the same bytes, as no two real photos are."""
    buffer = BytesIO()
    image.save(buffer, "JPEG", quality=85, comment=token_hex(8))
    return buffer.getvalue()

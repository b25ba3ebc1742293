"""What a visitor does on the page, done as a Telegram client would do it."""

from io import BytesIO
from itertools import islice

from PIL import Image, ImageOps

from bot.demo.samples.media import damaged_car, voice_note
from bot.demo.telegram import Person, Upload
from bot.demo.telegram.files import has_photo_shape, jpeg
from bot.demo.telegram.messaging import TEXT_LIMIT
from bot.demo.telegram.protocol import Json

_PHOTO_SIDE = 1280
_ALBUM_SIZE = 10


def act(person: Person, action: Json) -> None:
    match action:
        case {"reply": int(message_id)}:
            person.replying_to = person.chat.by_id.get(message_id)
            person.chat.changed()
        case {"pay": int(message_id)}:
            invoice = person.chat.by_id.get(message_id)
            if invoice is None or "invoice" not in invoice.extra:
                raise ValueError("not an invoice")
            person.pay(invoice)
        case {"say": str(text)}:
            for start in range(0, len(text), TEXT_LIMIT):
                if part := text[start : start + TEXT_LIMIT].strip():
                    person.say(part)
        case {"link": str(url)}:
            person.open_link(url)
        case {"press": str(data), "message": int(message_id)}:
            person.press_data(data, person.chat.by_id.get(message_id))
        case {"contact": str(phone)}:
            person.phone = phone
            person.send_contact()
        case {"latitude": float(latitude), "longitude": float(longitude)}:
            person.send_location(latitude, longitude)
        case {"sample": "photo"}:
            _send_photos(person, [damaged_car(0)])
        case {"sample": "album"}:
            _send_photos(person, [damaged_car(variant) for variant in range(3)])
        case {"sample": "voice"}:
            person.send_file("voice", voice_note())
        case _:
            raise ValueError("unknown action")


def send_uploads(person: Person, uploads: list[Upload], *, as_photos: bool) -> None:
    """Pictures are compressed, and whatever cannot be a photo goes as a file."""
    photos = []
    for upload in uploads:
        if as_photos and (photo := _compressed(upload)):
            photos.append(photo)
        else:
            person.send_file("document", upload)
    _send_photos(person, photos)


def _send_photos(person: Person, photos: list[Upload]) -> None:
    remaining = iter(photos)
    while album := list(islice(remaining, _ALBUM_SIZE)):
        if len(album) == 1:
            person.send_file("photo", album[0])
        else:
            person.send_album(album)


def _compressed(upload: Upload) -> Upload | None:
    try:
        with Image.open(BytesIO(upload.content)) as original:
            original.thumbnail((_PHOTO_SIDE, _PHOTO_SIDE))
            image = ImageOps.exif_transpose(original).convert("RGB")
    except (OSError, Image.DecompressionBombError):
        return None
    return Upload("photo.jpg", jpeg(image)) if has_photo_shape(image) else None

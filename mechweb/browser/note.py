"""The calculation note of the form."""

import datetime

from ..errors import InputError
from ..notes import write_note
from ..views.reader import Json
from .case import case_of, refusal


def answer(request: Json) -> Json:
    """The note's text, in the request's `format`, for the `site` that it came from."""
    try:
        text = write_note(
            case_of(request),
            request["site"],
            format=request["format"],
            language=request["language"],
            date=datetime.date(*request["date"]),
        )
    except InputError as error:
        return refusal(error, request)
    return {"text": text}

"""The layout of a calculator's form, written into its page when the site is built."""

from collections.abc import Mapping
from typing import Any

from ..declaration import Calculator, Choice, Field, Group, LongText, Number, Table
from ..engine import links
from ..units.formatting import plain_number
from ..units.model import System
from ..views.reader import Json, Reader
from .form import answer, rewrite_entries

_SYSTEMS: tuple[System, ...] = ("metric", "us")


def describe(calculator: Calculator, reader: Reader) -> Json:
    """The `Schema` of the front end's `protocol.ts`."""
    return {
        "name": calculator.name,
        "title": reader.say(calculator.title),
        "accuracy": reader.say(calculator.accuracy),
        "convention": reader.say(calculator.convention),
        "language": reader.language,
        "version": links.VERSION,
        "groups": [_group(calculator, group, reader) for group in calculator.groups],
        "results": [
            {
                "title": reader.say(group.title),
                "outputs": [
                    {
                        "name": output.name,
                        "label": reader.say(output.label),
                        "symbol": output.symbol,
                        "main": output.main,
                        "worded": output.options is not None,
                        "units": reader.units(output.quantity),
                        "unit": {key: output.quantity.unit_for(key).key for key in _SYSTEMS},
                    }
                    for output in group.outputs
                ],
            }
            for group in calculator.results
        ],
        "examples": [
            {
                "id": example.id,
                "title": reader.say(example.title),
                "entries": _entries(calculator, example.inputs, reader),
            }
            for example in calculator.examples
        ],
    }


def opening_view(schema: Json) -> Json:
    """The view of the first example, with which the page arrives."""
    return answer(
        {
            "calculator": schema["name"],
            "language": schema["language"],
            "version": schema["version"],
            "entries": schema["examples"][0]["entries"],
            "system": "metric",
            "resultUnits": {},
            "convert": False,
        }
    )


def _entries(calculator: Calculator, inputs: Mapping[str, Any], reader: Reader) -> Json:
    entries = links.entries_of(calculator, inputs)
    entries |= rewrite_entries(calculator, entries, reader)
    return {path: vars(entry) for path, entry in entries.items()}


def _group(calculator: Calculator, group: Group, reader: Reader) -> Json:
    picker = group.picker
    return {
        "title": reader.say(group.title),
        "half": group.half,
        "folded": group.folded,
        "fields": [_field(field, reader) for field in group.fields],
        "picker": picker
        and {
            "label": reader.say(picker.label),
            "page": picker.page,
            "presets": [
                {
                    "title": reader.say(preset.label),
                    "entries": _entries(calculator, preset.inputs, reader),
                }
                for preset in picker.presets
            ],
        },
    }


def _field(field: Field, reader: Reader) -> Json:
    common = {
        "name": field.name,
        "label": reader.say(field.label),
        "hint": reader.say(field.hint),
        "optional": field.optional,
        "when": field.when and vars(field.when),
    }
    match field:
        case Number(quantity=quantity, default=default):
            metric = quantity.unit_for("metric")
            shown = "" if default is None else plain_number(links.in_unit(default, metric))
            return common | {
                "kind": "number",
                "symbol": field.symbol,
                "folded": field.folded,
                "units": reader.units(quantity),
                "unit": {"metric": metric.key, "us": quantity.unit_for("us").key},
                # With its unit, since the selector beside it may show another.
                "default": (shown.replace(".", ",") if reader.language == "fr" else shown)
                + (f" {metric.label(reader.language)}".rstrip() if default else ""),
            }
        case Choice():
            options = [(key, reader.say(label)) for key, label in field.options.items()]
            return common | {"kind": "choice", "options": options, "default": field.default or ""}
        case LongText():
            return common | {"kind": "text", "maxLength": field.max_length}
        case Table():
            return common | {
                "kind": "table",
                "rowLabel": reader.say(field.row_label),
                "columns": [_field(column, reader) for column in field.columns],
                "maxRows": field.max_rows,
            }

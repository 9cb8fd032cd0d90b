"""How today's output may differ from a release's. Each rule takes both, and asserts."""

import csv
import json
import re
from xml.etree import ElementTree


def same(old, new):
    assert new == old


def holds(old, new, free=(), where="output"):
    """An object may gain keys. Below a `free` key, values may change and only their shape counts:
    they are measurements, prose or bounds, which a later release may correct."""
    if isinstance(old, dict):
        assert isinstance(new, dict), where
        for key, value in old.items():
            assert key in new, f"{where}.{key} is gone"
            holds(value, new[key], ALL if key in free else free, f"{where}.{key}")
    elif isinstance(old, list):
        assert isinstance(new, list) and (len(new) == len(old) or free is ALL and new), where
        for i, item in enumerate(new):
            if len(new) == len(old):
                holds(old[i], item, free, f"{where}[{i}]")
            elif old:
                assert any(has_shape(one, item) for one in old), (f"{where}[{i}]", old[0], item)
    else:
        assert kind_of(new) == kind_of(old) and (free is ALL or new == old), (where, old, new)


def has_shape(old, new):
    try:
        holds(old, new, ALL)
    except AssertionError:
        return False
    return True


class Everything:
    def __contains__(self, key):
        return True


ALL = Everything()


def kind_of(value):
    return float if type(value) is int else type(value)


def parsed(text):
    """Fractions keep eight digits, since a later release may compute the last ones better."""
    return json.loads(text, parse_float=lambda digits: float(f"{float(digits):.8g}"))


def document(*free):
    return lambda old, new: holds(json.loads(old), json.loads(new), free)


def rounded_document(*free):
    return lambda old, new: holds(parsed(old), parsed(new), free)


def json_lines(*free):
    return lambda old, new: holds([*map(json.loads, old.splitlines())],
                                  [*map(json.loads, new.splitlines())], free)


def csv_table(*free):
    """Lines may be added, and columns at the right. The values in `free` columns may change."""
    def rule(old, new):
        (old_names, *old_lines), (new_names, *new_lines) = (
            csv.reader(text.splitlines()) for text in (old, new))
        assert new_names[:len(old_names)] == old_names
        held = [i for i, name in enumerate(old_names) if name not in free]
        before, after = ({tuple(line[i] for i in held) for line in lines}
                         for lines in (old_lines, new_lines))
        assert before and before <= after, before - after
    return rule


def xml_document(*free):
    """As for JSON, with an element's attributes and its children's tags as its keys."""
    def as_object(element):
        return element.attrib | {child.tag: [*map(as_object, element.findall(child.tag))]
                                 for child in element}
    return lambda old, new: holds(*(as_object(ElementTree.fromstring(text))
                                    for text in (old, new)), free)


def all_of(*rules):
    def rule(old, new):
        for one in rules:
            one(old, new)
    return rule


def keeps(pattern):
    """Whatever the pattern finds in the old output, it finds in the new."""
    def rule(old, new):
        found = [set(re.findall(pattern, text, re.MULTILINE)) for text in (old, new)]
        assert found[0] and found[0] <= found[1], found[0] - found[1]
    return rule


def first_words(number):
    """Each line's first words. Lines may be added."""
    def rule(old, new):
        heads = [{tuple(line.split()[:number]) for line in text.splitlines()}
                 for text in (old, new)]
        assert heads[0] <= heads[1], heads[0] - heads[1]
    return rule


def but_numbers(old, new):
    assert re.sub(r" *\d[\d,]*", " 0", new) == re.sub(r" *\d[\d,]*", " 0", old)

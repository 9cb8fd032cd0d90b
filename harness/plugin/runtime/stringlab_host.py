"""Serves a plug-in's Python function. hosted/host.hpp has the protocol, on descriptor 3.

Usage: stringlab_host.py FILE RECORDS PROBLEM...

The greeting names the interpreter and those problems that FILE has a function for; the first of
them is served. Unless RECORDS is empty, it is a folder for the record of the lines reached.
"""

from __future__ import annotations

import os
import sys
from struct import pack, unpack_from
from time import perf_counter_ns

sys.path.insert(0, os.path.dirname(__file__))  # which Python leaves out under PYTHONSAFEPATH
from stringlab_counting import Escape, Reads  # noqa: E402

TYPE_CHECKING = False  # a host is started many times, and `typing` is slow to import
if TYPE_CHECKING:
    from types import CodeType, FrameType
    from typing import Any, Callable, Iterator, Sequence

CHANNEL = 3
HOST = os.getpid()
ANSWERED, DECLINED, FAILED, UNCOUNTED = range(4)
COUNT, TRACE = 2, 4
INTEGER, TEXT, LIST, RECORD = range(4)
HEAD_WORDS = 12
WORD = 1 << 64

# Two parameters keep the conventions of the first version of the interface.
KEYWORDS = {"costs": "cost"}
REFUSALS = {"syntax": "PROSITE's syntax needs a parameter called syntax",
            "costs": "costs other than 1 need a parameter called cost"}

forks = 0  # how often the plug-in has forked


class BadAnswer(Exception):
    """What the function returned is no answer to its problem."""


def count_fork() -> None:
    global forks
    forks += 1


def reply(status: int, text: str = "", source: str = "", *, time: int = 0, reads: int = 0,
          count: int = -1, numbers: Sequence[int] = (), trace: Sequence[int] = ()) -> None:
    if os.getpid() != HOST:  # the plug-in has forked, and this is its copy of the host
        os._exit(0)
    strings = [string.encode(errors="backslashreplace") for string in (text, source)]
    words = [status, time, reads, count + 1, len(numbers), len(trace), *map(len, strings),
             *numbers, *trace]
    rest = memoryview(pack(f"{len(words)}Q", *words) + b"".join(strings))
    while rest:
        rest = rest[os.write(CHANNEL, rest):]


def report(error: BaseException, file: str) -> None:
    """Replies with an exception and the last line of the file that it passed."""
    line = error.lineno if isinstance(error, SyntaxError) and error.filename == file else None
    step = error.__traceback__
    while step:
        if step.tb_frame.f_code.co_filename == file:
            line = step.tb_lineno
        step = step.tb_next
    said = error.msg if isinstance(error, SyntaxError) else str(error)
    text = said if isinstance(error, BadAnswer) else f"{type(error).__name__}: {said}"
    reply(FAILED, " ".join(text[:300].split()).rstrip(":"),
          f"{os.path.basename(file)}:{line}" if line else "")


def word_of(value: Any, signed: bool = False) -> int:
    """A number of an answer. A negative one becomes its two's complement."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    least = -WORD // 2 if signed else 0
    if not hasattr(value, "__index__") or not least <= int(value) < WORD // 2:
        wanted = "a whole number" if signed else "a whole number, not below 0,"
        raise BadAnswer(f"gave {value!r:.60} where {wanted} belongs")
    return int(value) % WORD


class Problem:
    """From words of the form KEY=VALUE,VALUE,…; `for_python` in hosted/python.cpp writes them."""

    def __init__(self, described: str) -> None:
        pairs = (word.split("=") for word in described.split())
        lists = {key: values.split(",") for key, values in pairs}
        self.functions = lists["functions"]
        self.parameters = lists.get("parameters", [])
        self.required = lists.get("required", [])
        self.traits = lists.get("traits", [])
        self.fields = lists["fields"]
        self.is_signed = [field in lists.get("signed", []) for field in self.fields]
        if "cigar" in self.traits:
            self.fields.append("cigar")

    def function_in(self, names: dict[str, Any]) -> Any:
        """Of the file's own functions; one that it imports does not count."""
        found = (names.get(name) for name in self.functions)
        return next((function for function in found if callable(function)
                     and getattr(function, "__module__", None) == names["__name__"]), None)

    def parts_of(self, entry: Any) -> list[Any]:
        if isinstance(entry, dict) and all(field in entry for field in self.fields):
            return [entry[field] for field in self.fields]
        if isinstance(entry, (tuple, list)) and len(entry) == len(self.fields):
            return list(entry)
        raise BadAnswer(f"gave {entry!r:.60} where ({', '.join(self.fields)}) belongs")

    def words_of(self, numbers: Any) -> list[int]:
        """Of the numbers of all tuples, one after the other."""
        width = len(self.is_signed)
        return [word_of(number, self.is_signed[i % width]) for i, number in enumerate(numbers)]

    def answer_of(self, result: Any) -> dict[str, Any]:
        """The keywords for `reply`."""
        if "list" not in self.traits:
            if isinstance(result, list) and len(result) == 1:  # it was yielded
                result = result[0]
            parts = self.parts_of(result) if "record" in self.traits else [result]
            cigar = str(parts.pop()) if "cigar" in self.traits else ""
            return {"numbers": self.words_of(parts), "text": cigar}
        is_search = "search" in self.traits
        if is_search and type(result) is int and result >= 0:
            return {"count": word_of(result)}
        if isinstance(result, str) or not hasattr(result, "__iter__"):
            entries = "matches" if is_search else "entries"
            raise BadAnswer(f"returned {result!r:.60}; return or yield all {entries}")
        if len(self.fields) > 1:
            result = [part for entry in result for part in self.parts_of(entry)]
        return {"numbers": self.words_of(result)}


def read_value(words: Iterator[int]) -> tuple[str, Any]:
    """Its name, and the value as an int, a str, a list or a dict."""
    kind, number, name_size, text_size, item_count = (next(words) for _ in range(5))
    name = "".join(chr(next(words)) for _ in range(name_size))
    text = "".join(chr(next(words)) for _ in range(text_size))
    items = [read_value(words) for _ in range(item_count)]
    if kind == INTEGER:
        return name, number - WORD if number >= WORD // 2 else number
    if kind == TEXT:
        return name, text
    if kind == LIST:
        return name, [value for _, value in items]
    return name, dict(items)


class Request:
    def __init__(self, data: bytes, problem: Problem, keywords: Sequence[str]) -> None:
        """`keywords` are the names of the function's parameters."""
        self.flags, k, q, prosite, *prices, exceptions, z, n, not_default, own_words = unpack_from(
            f"{HEAD_WORDS}Q", data)
        own_start = 3 * exceptions
        own_end = own_start + own_words
        words = unpack_from(f"{own_end + z}Q", data, 8 * HEAD_WORDS)
        symbols = data[8 * (HEAD_WORDS + len(words)):].decode("latin-1")
        self.text = symbols[len(symbols) - n:]
        self.patterns, at = [], 0
        for length in words[own_end:]:
            self.patterns.append(symbols[at:at + length])
            at += length

        self.before_text: list[Any] = []
        if "many_patterns" in problem.traits:
            self.before_text = [self.patterns]
        elif "one_string" not in problem.traits:
            self.before_text = [self.patterns[0]]

        _, values = read_value(iter(words[own_start:own_end]))
        values.update(k=k, q=q, syntax="prosite" if prosite else "regex")
        if "costs" in problem.parameters:
            values["costs"] = price_list(prices, words[:own_start])
        self.after_text = [values[name] for name in problem.required]
        self.named: dict[str, Any] = {}
        self.refusal = ""
        for i, name in enumerate(problem.parameters):
            if name in problem.required:
                continue
            keyword = KEYWORDS.get(name, name.replace("-", "_"))
            if keyword in keywords:
                self.named[keyword] = values[name]
            elif not_default >> i & 1:
                self.refusal = REFUSALS.get(
                    name, f"this value of {name} needs a parameter called {keyword}")

    def put_to(self, function: Callable[..., Any], text: object) -> Any:
        result = function(*self.before_text, text, *self.after_text, **self.named)
        return list(result) if hasattr(result, "__next__") else result


def price_list(prices: Sequence[int], words: Sequence[int]) -> Callable[[str, str], int]:
    replace, insert, delete = prices
    names = ["", *map(chr, range(256))]
    special = {(names[words[i]], names[words[i + 1]]): words[i + 2]
               for i in range(0, len(words), 3)}

    def cost(old: str, new: str) -> int:
        usual = 0 if old == new else insert if not old else delete if not new else replace
        return special.get((old, new), usual)
    return cost


def answer(request: Request, problem: Problem, function: Callable[..., Any], file: str) -> None:
    if request.flags & COUNT:
        reads = Reads(file, request.text, request.patterns, bool(request.flags & TRACE))
        forks_before = forks
        result = reads.during(lambda text: request.put_to(function, text))
        if forks > forks_before:
            raise Escape("it forks, and another process may read the text")
        reply(ANSWERED, reads=reads.count, trace=reads.trace or (), **problem.answer_of(result))
    else:
        start = perf_counter_ns()
        result = request.put_to(function, request.text)
        time = perf_counter_ns() - start
        reply(ANSWERED, time=time, **problem.answer_of(result))


def parameters_of(function: Any) -> Sequence[str]:
    code = getattr(getattr(function, "__wrapped__", function), "__code__", None)
    return tuple(code.co_varnames[:code.co_argcount + code.co_kwonlyargcount] if code else ())


def is_swapped(function: Any) -> bool:
    first, second, *_ = *(name.lower() for name in parameters_of(function)), "", ""
    return first in ("text", "txt", "t", "haystack") and second in (
        "pattern", "patterns", "pat", "p", "needle")


def serve(problem: Problem, function: Any, file: str) -> None:
    parameters = parameters_of(function)
    seeded = False
    with open(CHANNEL, "rb", closefd=False) as channel:
        while size := channel.read(8):
            request = Request(channel.read(unpack_from("Q", size)[0]), problem, parameters)
            if request.flags & COUNT and not seeded:
                import random
                random.seed(0)  # so that a randomised function has the same counts in every run
                seeded = True
            try:
                if request.refusal:
                    raise NotImplementedError(request.refusal)
                answer(request, problem, function, file)
            except NotImplementedError as reason:
                reply(DECLINED, str(reason) or "it raised NotImplementedError")
            except Escape as escape:
                reply(UNCOUNTED, str(escape))
            except BaseException as error:
                report(error, file)


def lines_in_functions(code: CodeType) -> set[int]:
    from dis import findlinestarts
    # From Python 3.14 on, annotations and type aliases are functions that no call need run.
    if code.co_name == "__annotate__" or code.co_varnames[:1] == (".format",):
        return set()
    is_function = code.co_flags & 1
    lines = {line for _, line in findlinestarts(code)
             if is_function and line and line != code.co_firstlineno}
    return lines.union(*(lines_in_functions(inner) for inner in code.co_consts
                         if isinstance(inner, type(code))))


def follow_lines(file: str, unreached: set[int]) -> None:
    def on_line(frame: FrameType, event: str, argument: object) -> Any:
        unreached.discard(frame.f_lineno)
        return on_line
    sys.settrace(lambda frame, event, argument:
                 on_line if unreached and frame.f_code.co_filename == file else None)


def main(file: str, records: str, *described: str) -> None:
    os.set_inheritable(CHANNEL, False)
    os.register_at_fork(after_in_parent=count_fork)
    sys.stdout = sys.stderr
    sys.argv = [file]
    module = sys.modules["stringlab_plugin"] = type(sys)("stringlab_plugin")
    module.__file__ = file
    try:
        with open(file, "rb") as source:
            code = compile(source.read(), file, "exec", dont_inherit=True)
        if records:
            unreached = lines_in_functions(code)
            follow_lines(file, unreached)
        # Last, so that a neighbour called random.py hides nothing.
        sys.path.append(os.path.dirname(os.path.abspath(file)))
        exec(code, vars(module))
    except BaseException as error:
        report(error, file)
        return
    solved = [(problem, function) for problem in map(Problem, described)
              if (function := problem.function_in(vars(module)))]
    for problem, function in solved:
        if "search" in problem.traits and is_swapped(function):
            first, second = parameters_of(function)[:2]
            reply(FAILED, f"the pattern comes first; swap the parameters {first} and {second}")
            return
    reply(ANSWERED, sys.executable, " ".join(problem.functions[-1] for problem, _ in solved))
    if solved:
        serve(*solved[0], file)
    if records:
        with open(os.path.join(records, f"{os.getpid()}.unreached"), "w",
                  encoding="ascii") as record:
            print(*unreached, file=record)


if __name__ == "__main__":
    main(*sys.argv[1:])
    os._exit(0)  # whatever threads the plug-in has left

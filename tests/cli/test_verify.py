"""The catalog under the verifier's guard pages."""


def test_every_algorithm_passes_on_every_vector_target(stringlab):
    names = [entry["algorithm"] for entry in stringlab.json("list", "--json")]
    cases = 300 if stringlab.sanitized else 1000
    verdicts = stringlab.json("verify", "--json", "--cases", cases)["algorithms"]
    assert [verdict["algorithm"] for verdict in verdicts] == names
    for verdict in verdicts:
        targets = len(verdict.get("vector_targets", [None]))
        assert cases / 2 < verdict["cases"] / targets <= cases, verdict
        assert verdict["algorithm"].endswith("/tuned") == ("vector_targets" in verdict)


def test_the_columns_line_up_after_long_names(stringlab):
    lines = stringlab("verify", "--cases", 10, "--algorithm", "exact/kmp", "--algorithm",
                      "approximate/diagonal-transition").stdout.splitlines()
    assert [line.index(" ok ") for line in lines[:2]] == [31, 31]


def test_the_default_effort_runs_every_stage(stringlab):
    [verdict] = stringlab.json("verify", "--json", "--algorithm", "exact/kmp",
                               "--seconds", 0)["algorithms"]
    assert [stage["stage"] for stage in verdict["stages"] if stage["cases"] > 0] == [
        "small inputs", "boundaries", "random", "near matches", "prose", "several texts",
        "hash collisions", "many matches", "long inputs", "relations", "limits"]
    assert sum(stage["cases"] for stage in verdict["stages"]) == verdict["cases"] > 50000


def test_a_seed_gives_the_same_cases_on_any_number_of_cores(stringlab):
    def run(seed, jobs):
        return stringlab.json("verify", "--json", "--algorithm", "edit/myers", "--cases", 3000,
                              "--seed", seed, "--jobs", jobs)["algorithms"]

    assert run(5, 1) == run(5, 3) != run(6, 1)


def test_hyperscan_does_not_read_past_a_text_at_the_end_of_a_page(stringlab):
    cases = ['{"problem": "multi", "patterns": ["a", "aaa"], "text": "%s"}' % ("a" * 62),
             '{"problem": "multi", "patterns": ["ab", "b"], "text": "aaab%s"}' % ("a" * 61),
             '{"problem": "approximate", "pattern": "dacbbb", "k": 1, "text": "%s"}'
             % ("b" * 7 + "a" * 31)]
    lines = stringlab.json_lines("solve", stdin="\n".join(cases))
    assert {line["status"] for line in lines} == {"ok"}

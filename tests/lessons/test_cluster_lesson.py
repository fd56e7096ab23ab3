import io
import json
import random
import zlib
from itertools import combinations

import pytest
from Bio import Phylo

import repetend
from repetend.algorithms.cluster.tree import join_groups
from repetend.algorithms.steps import result_of
from repetend.cli import main
from repetend.engines.cluster import runs, sizes
from repetend.frames import plain
from repetend.inputs import TooLongError
from repetend.inputs.several import packed
from repetend.lessons import lesson_named
from repetend.lessons.cluster.examples import FIVE, UNKNOWNS
from repetend.playback import END, open_run
from support import real_input, scenes, sentences

LESSON = lesson_named("cluster")
SIZES = {
    "sequitur": lambda text: repetend.sequitur(text)["size"],
    "pointers": lambda text: repetend.pointers(text)["bits"],
    "zlib": lambda text: len(zlib.compress(text.encode(), 9)),
}
by_method = pytest.mark.parametrize("method", SIZES)


def random_texts(seed, number, length):
    dice = random.Random(seed)
    alphabets = ["ab", "abc", "abcdé", "a"]
    return {
        f"t{at}": "".join(dice.choices(dice.choice(alphabets), k=dice.randint(1, length)))
        for at in range(number)
    }


def typed(texts):
    return "\n".join(f"{name}: {text}" for name, text in texts.items())


def groups_in(tree):
    if isinstance(tree, str):
        return [{tree}]
    one, other = map(groups_in, tree)
    return [*one, *other, one[-1] | other[-1]]


def printed(capsys, *words):
    assert main(["cluster", *map(str, words)]) == 0
    return capsys.readouterr().out


def items_of(source, **options):
    text = open_run(LESSON, None, source, options)[1]
    return [(name, item.symbols) for name, item in text.items]


def ending(source, chapter, **options):
    return result_of(open_run(LESSON, chapter, source, options)[0].scene(END, {}))


@by_method
@pytest.mark.parametrize("length", [30, 400])
def test_a_distance_is_the_formula_on_the_sizes_of_the_other_lessons(method, length):
    texts, size = random_texts(1, 5, length), SIZES[method]
    table = repetend.cluster(texts, method=method)["distances"]
    for (i, x), (j, y) in combinations(enumerate(texts.values()), 2):
        wanted = (size(x + y) - min(size(x), size(y))) / max(size(x), size(y))
        assert (table[i][j], table[j][i], table[i][i]) == (wanted, wanted, 0)


@by_method
def test_the_twins_agree_with_the_plain_code_on_sizes_and_copies(method):
    for seed in range(60):
        x, y = random_texts(seed, 2, 60).values()
        whole = runs.PLAIN[method](x + y)
        twin = result_of(sizes.size_of(method, x, y, 0)).packed()
        assert twin == (whole.size, [copy for copy in whole.copies if copy.start >= len(x)])
        for start, length, source in twin.copies:
            assert (x + y)[start : start + length] == (x + y)[source : source + length]


@by_method
@pytest.mark.parametrize("chapter", ["distance", "tree", "identify"])
def test_the_twins_tell_the_same_story(method, chapter, monkeypatch):
    options = {"method": method, "unknown": "the snow falls on the mat"}
    told = sentences("cluster", FIVE, chapter, **options)
    monkeypatch.setattr(runs, "MOST_PLAIN_TEXTS", 0)
    assert sentences("cluster", FIVE, chapter, **options) == told


def test_groups_join_by_the_mean_over_their_texts_and_ties_go_to_the_earliest():
    # The least single distance would join 3 to (0 1 2), and so would the mean of two means.
    lower = [[0], [0.1, 0], [0.2, 0.2, 0], [0.9, 0.9, 0.3, 0], [1, 1, 1, 0.65, 0]]
    table = [[lower[max(i, j)][min(i, j)] for j in range(5)] for i in range(5)]
    root = result_of(join_groups(table))
    assert [part.members for part in root.parts] == [(0, 1, 2), (3, 4)]
    assert root.height == pytest.approx(5.1 / 6)
    assert repetend.cluster(dict.fromkeys("dcba", "xyz"))["tree"] == [[["d", "c"], "b"], "a"]


@pytest.mark.parametrize(
    ("data", "groups"),
    [
        (
            "languages",
            "Polish Czech Slovak, Finnish Estonian, German Dutch Swedish Danish, "
            "English French Spanish Italian Portuguese Romanian",
        ),
        (
            "mammals",
            "human chimpanzee, human chimpanzee gorilla, human chimpanzee gorilla orangutan, "
            "mouse rat, grey_seal harbour_seal, donkey horse, donkey horse white_rhinoceros",
        ),
    ],
    ids=["languages", "mammals"],
)
def test_the_real_examples_give_the_known_groups(data, groups, capsys):
    real_input(data)
    found = groups_in(json.loads(printed(capsys, "--data", data, "--json"))["tree"])
    assert [group for group in groups.split(", ") if set(group.split()) not in found] == []


def test_the_languages_all_need_one_width_of_literal_so_that_pointers_can_sort_them():
    alphabets = [set(symbols) for _, symbols in items_of(real_input("languages"))]
    assert min(map(len, alphabets)) > 32
    assert max(len(one | other) for one, other in combinations(alphabets, 2)) <= 64


def test_a_sentence_finds_its_language_unless_it_is_too_short():
    languages = real_input("languages")
    told = [plain(ending(languages, "identify", **one.options).sentence) for one in UNKNOWNS[:3]]
    assert "most like Dutch" in told[0]
    assert "too short to tell" in told[1]
    assert "most like Danish" in told[2]


def test_each_pair_is_compressed_once_across_chapters(monkeypatch):
    source, parsed = typed(random_texts("once", 9, 200)), []
    continued = sizes._continued
    monkeypatch.setattr(sizes, "_continued", lambda *pair: parsed.append(pair) or continued(*pair))
    for chapter, options in [("distance", {"pair": "4,2"}), ("tree", {}), ("distance", {})] * 2:
        playback = open_run(LESSON, chapter, source, options)[0]
        for step in (END, 5, 2, 12, 0):
            result_of(playback.frame(step))
    assert len(parsed) == len(set(parsed)) == 9 + 36


def test_long_work_tells_its_progress_in_order():
    texts = list(random_texts("progress", 3, 9000).values())
    shares = [item for item in runs.cluster(texts, "sequitur") if isinstance(item, float)]
    assert len(shares) >= 6
    assert shares == pytest.approx(sorted(shares))
    assert 0.5 < shares[-1] <= 1


def test_the_marks_are_the_groups_on_which_two_compressors_disagree():
    texts = random_texts(3, 7, 40)
    ours, theirs = (groups_in(repetend.cluster(texts, method=m)["tree"]) for m in list(SIZES)[:2])
    lone = sum(group not in theirs for group in ours)
    scene = ending(typed(texts), "tree", against="pointers")
    assert lone
    assert f"disagree on {lone} group" in plain(scene.sentence)
    assert [[fork.mark for fork in tree.forks].count("bad") for tree in scene.pictures] == [
        lone
    ] * 2


def test_biopython_reads_the_names_and_the_distances_back(capsys):
    names = ["it's", "a (b), c: d;", "[x] y_z", "日本語", "back\\slash'", "0.5", "'tis", "end\\"]
    source = "".join(f"== {name} ==\n{name * 3} and so on\n" for name in names)
    tree = Phylo.read(io.StringIO(printed(capsys, "--text", source, "--newick")), "newick")
    leaves = {leaf.name: leaf for leaf in tree.get_terminals()}
    assert set(leaves) == {*names[:-2], "’tis", "end∖"}
    table = json.loads(printed(capsys, "--text", source, "--json"))["distances"]
    least = min(table[i][j] for i, j in combinations(range(len(names)), 2))
    paths = (tree.distance(*pair) for pair in combinations(leaves.values(), 2))
    assert min(paths) == pytest.approx(least, abs=1e-5)


def test_files_are_named_by_their_stems_and_told_apart(tmp_path, capsys):
    files = [tmp_path / name for name in ("essay.txt", "essay.md", "essay (2).txt")]
    for file, encoding in zip(files, ("utf-8", "utf-16", "cp1252"), strict=True):
        file.write_text("the café on the corner", encoding)
    result = json.loads(printed(capsys, *files, "--json"))
    assert list(result) == ["names", "distances", "tree"]
    assert result["names"] == ["essay", "essay (3)", "essay (2)"]
    assert len({result["distances"][i][j] for i, j in combinations(range(3), 2)}) == 1


@pytest.mark.parametrize(
    ("source", "items"),
    [
        ("a: x: y\n\nno name", [("a", "x: y"), ("Text 2", "no name")]),
        ("== p ==\nif a:\n  b\n\n==> q <==\nc\n", [("p", "if a:\n  b"), ("q", "c")]),
        (
            ">one\nThe cat sat.\n>two\nA dog, too.",
            [("one", "The cat sat."), ("two", "A dog, too.")],
        ),
        (b">s1 first\nACGT\nacgt\n>s1\nTTTT\n", [("s1", "ACGTACGT"), ("s1 (2)", "TTTT")]),
    ],
)
def test_one_source_holds_several_texts(source, items):
    assert items_of(source) == items


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("", "There is no text"),
        ("a: b", "only one text"),
        (packed([("notes.txt", b"a: b\nc: d")]), "only one text"),
        ("a: b\nc:", "“c” is empty"),
        (b">s1\nACGTACGT\n>s2\n>s3\nACGT", "“s2” is empty"),
        ("a: b\n" * 41, "the limit is 40"),
        (packed([("a", b"a"), ("scan.pdf", b"%PDF-1.4\n\0\0")]), "“scan” cannot be read"),
        (packed([("a", b"a")])[:20], "damaged"),
    ],
)
def test_bad_input_is_refused_with_its_cause(source, cause):
    with pytest.raises(repetend.InputError, match=cause):
        items_of(source)


def test_the_limit_is_for_all_the_texts_and_what_is_offered_fits():
    source = packed([("a", b"a" * 250_000), ("b", b"b" * 250_001)])
    with pytest.raises(TooLongError, match="500,000") as refused:
        items_of(source)
    kept = items_of(source, first=str(refused.value.limit))
    assert [len(symbols) for _, symbols in kept] == [250_000] * 2


def test_zlib_warns_when_a_pair_outgrows_its_window():
    text = "".join(random.Random(1).choices("abcdefghijklmnop", k=40_000))
    with pytest.warns(UserWarning, match="32 KB.*“a” with “b”"):
        distance = repetend.cluster({"a": text, "b": text}, method="zlib")["distances"][0][1]
    assert distance == pytest.approx(SIZES["zlib"](text * 2) / SIZES["zlib"](text) - 1)
    assert distance > 0.9
    for length, is_spoilt in ((40_000, True), (16_600, False)):
        source = typed(dict.fromkeys("ab", text[:length]))
        for chapter in ("distance", "tree"):
            assert ("32 KB" in ending(source, chapter, method="zlib").problem) == is_spoilt


def test_the_rules_on_screen_add_up_to_the_size():
    for scene in scenes("cluster", FIVE)[1:4]:
        *rules, total = (plain(note.text) for note in scene.pictures[2].notes)
        lengths = [int(rule.rpartition("(")[2].rstrip(")")) for rule in rules]
        assert total == f"In all: {sum(lengths)} symbols"


def test_the_working_ends_in_the_distance_that_the_step_tells():
    for scene in scenes("cluster", FIVE, "tree")[1:-1]:
        is_row = plain(scene.working[0]).startswith("Here x is")
        line = scene.working[-1 if is_row else min(1, len(scene.working) - 1)]
        assert plain(line).removesuffix(".").split()[-1] in plain(scene.sentence)


def test_long_names_keep_what_tells_them_apart():
    texts = {f"essay number {number} of the class": "some words" for number in (7, 12)}
    leaves = ending(typed(texts), "tree").pictures[1].leaves
    assert [leaf.label for leaf in leaves] == ["…ber 7 of …", "…ber 12 of …"]

from beltcore.belts import Catalog, builtin_catalog
from beltcore.sheet import Calculator, Input, Option, Outputs, field

BUILT_IN = builtin_catalog()


def usual(catalog):
    return [Option("usual", "Usual", 1.0 if catalog is BUILT_IN else 2.0)]


class Probe(Calculator[Outputs]):
    factor: Input = field("Factor", "c", unit="", named=usual, default="usual")


def test_a_default_is_that_of_the_catalogue_in_use():
    other = Catalog(BUILT_IN.root)
    assert [Probe(catalog=each).factor.value for each in (BUILT_IN, other, BUILT_IN)] == [1, 2, 1]


def test_a_default_is_not_a_given_input():
    assert Probe(factor="usual").given("factor")
    assert not Probe().given("factor")

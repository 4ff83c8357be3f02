"""Habits of writing in Mexico, Spain, Brazil and the United States. `|` stands for a line end."""

import re

import pytest
from pytest import approx

from hidrobas.errors import InputError
from tests.hidrobas.tables.saved import read
from tests.hidrobas.tables.written_cases import CFS, FLOOD, PEAKS, cases, unfolded

HOURS = "|0,5|1,40|2,25|3,10"
LITRES = "|0,5000|1,40000|2,25000|3,10000"
YEARS = "Año,Q (m3/s)|1980,310|1981,125|1982,870|1983,440|1984,205"
MONTHS = "|DAY,OCT,NOV,DEC,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP"
CANAL = "|0,100,4,1.5|0.3,99.9,4,1.5|1.25,99.7,4,1.5"

READ = [
    *cases(
        "flood", FLOOD,
        "t (h),Q (m3/s)|0,5|1,40|#|#  revisado|#,|2,25|3,10",
        "#,t (h),Q (m3/s)|1,0,5|2,1,40|3,2,25|4,3,10",
        "#  t(h)  Q(m3/s)|1  0  5|2  1  40|3  2  25|4  3  10",
        "# El Sauz|# time_h,flow_m3s" + HOURS,
        "# t(h) Q(m3/s)" + HOURS.replace(",", " "),
        "Caudales en litros/segundo|t (h),Q" + LITRES,
        "t (h),Q (dm3/s)" + LITRES,
        "t (h),Q,,Gastos en l/s" + LITRES,
        "Hora,Vazão (m3/s)|22h30,5|23h30,40|00h30,25|01h30,10",
        unfolded("Tiempo (h),Gasto (m³/s)" + HOURS).encode("cp850"),
    ),
    *cases("flood", [0, 1, 2, 3, *(flow * CFS for flow in FLOOD[4:])], "Discharge in second-feet|Hour,Flow" + HOURS),
    *cases(
        "maxima", PEAKS,
        YEARS + "|Media,390|Desv. est.,293|Asimetría,1.3|Curtosis,2",
        YEARS + "|Assimetria,1.3|Maior,870|Menor,125",
        (YEARS.replace("1984", "Q100"), "not-annual"),
        (YEARS + "|,390", "sum-row"),
        (YEARS + "|1980-1984,390", "sum-row"),
        ("Q (m3/s)|310|125|870|440|205||390|293.5", "sum-row"),
        "Año,Q (m3/s),Nota|WY80,310,|WY81,125,|WY82,870,|WY83,440,|WY84,205,",
        (YEARS.replace("Q", "Gasto mínimo"), "not-annual"),
        (YEARS.replace("1984", ""), "not-annual"),
        ("Tr (años),Q (m3/s)|5,310|2,125|100,870|10,440|2,205", "not-annual"),
    ),
    *cases("maxima", [*PEAKS, 390], YEARS + "|1985,390", "Q (m3/s)|310|125|870|440|205|390"),
    *cases("daily", {"1987-03-01": 5, "1987-03-02": 6}, "Date,Q (m3/s)|March 1st 1987,5|March 2nd 1987,6"),
    *cases("maxima", [1.31, 925, 440], ("Q (m3/s)|1.310|925|440", "decimal-mark")),
    *cases("maxima", [1.31, 925.5, 440], "Q (m3/s)|1.310|925.5|440"),
    *cases("maxima", [1310, 925, 440], ([["Q (m3/s)"], ["1,310"], [925], [440]], "decimal-mark")),
    *cases(
        "daily", {"1987-10-01": 5, "1987-10-02": 40},
        "Año,Mes,Día,mm,Q (m3/s)|1987,10,1,3,5|1987,10,2,0,40",
        "YYYY,MM,DD,Q (m3/s)|1987,10,1,5|1987,10,2,40",
        "Fecha;Gasto (m3/s)|jueves, 1 de octubre de 1987;5|viernes, 2 de octubre de 1987;40",
        "Data;Vazão (m3/s)|1º de outubro de 1987;5|2 de outubro de 1987;40",
        "Flow in m3/s, WATER YEAR OCTOBER 1987 TO SEPTEMBER 1988" + MONTHS + "|1,5|2,40",
    ),
    *cases(
        "canal", [300, 100, 1.5, 950, 99.9, 1.5, 0, 99.7, 1.5],
        "P.K.,Cota rasante (m),Ancho (m),Talud (H/V)|0+000,100,4,1.5|0+300,99.9,4,1.5|1+250,99.7,4,1.5",
    ),
    *cases(
        "canal", [91.44, 30.48, 2, 289.56, 30.1752, 2, 0, 29.8704, 2],
        "Sta.,Invert (ft),Bottom width (ft),Side slope|0+00,100,4,2|3+00,99,4,2|12+50,98,4,2",
    ),
]  # fmt: skip


@pytest.mark.parametrize(("kind", "content", "expected", "codes"), READ)
def test_it_is_read(kind, content, expected, codes):
    found = read(kind, unfolded(content))
    assert found.values == approx(expected)
    assert found.codes == codes


@pytest.mark.parametrize(
    ("kind", "content", "words"),
    [
        ("flood", "t (h),Vazão vertida (m3/s)" + HOURS, "no inflow column"),
        ("flood", "t (h),Defluência (m3/s)" + HOURS, "no inflow column"),
        ("flood", "t (h),Caudal desembalsado (m3/s)" + HOURS, "no inflow column"),
        ("flood", "t (h),Q (m3/s/mm)" + HOURS, "not known"),
        ("flood", "t (h),Q/Qp" + HOURS, "not known"),
        ("flood", "Gastos en miles de m3|t (h),Gasto" + HOURS, "a volume and no flow"),
        ("flood", "t (h),Q (m3/s)|0,5|####,40|2,25", "line 3"),
        ("curve", "Volúmenes en miles|Cota (m),Capacidad (m3)|100,0|102,3000", "'en miles'"),
        ("canal", "Km,Cota de fondo (m),Ancho (m),Talud" + CANAL, "in km or in m"),
        ("canal", "x (km),Cota de fondo (m),Ancho (m),Talud (V/H)" + CANAL, "horizontal over vertical"),
        ("canal", "x (km),Cota de fondo (m),Ancho (m),Talud (grados)" + CANAL, "horizontal over vertical"),
        ("daily", "STATION_NUMBER,YEAR,MONTH,LEVEL1,LEVEL31|08MF005,1987,10,3.1,3.2", "DLY_FLOWS"),
    ],
)
def test_it_is_refused(kind, content, words):
    with pytest.raises(InputError, match=re.escape(words)):
        read(kind, unfolded(content))


def test_the_decimal_mark_of_a_warning_can_be_given():
    found = read("maxima", unfolded("Q (m3/s)|1.310|925|440"), "#decimal=comma")
    assert (found.values, found.codes) == ([1310, 925, 440], set())

"""Tables as people make them. `|` stands for a line end, and every case gives the same few numbers or a refusal."""

import re
from datetime import datetime, time
from pathlib import Path

import pytest
from pytest import approx

from hidrobas.errors import InputError
from tests.hidrobas.tables.saved import read
from tests.hidrobas.tables.written_cases import CFS, CURVE, FLOOD, PEAKS, RATED, cases, unfolded

READ = [
    *cases(
        "flood", FLOOD,
        "Tiempo (h),Gasto base (m3/s),Gasto directo (m3/s),Gasto total (m3/s)|0,5,0,5|1,5,35,40|2,5,20,25|3,5,5,10",
        "t (h),Lluvia (mm),Nivel (m),Caudal (m3/s)|0,3,1.1,5|1,9,2.3,40|2,0,1.9,25|3,0,1.4,10",
        "Time (h),Outflow (cms),Inflow (cms)|0,0,5|1,3,40|2,9,25|3,11,10",
        "Hidrograma de entrada, gastos en l/s||t (min);Q|0;5000|60;40000|120;25000|180;10000",
        "# units: m3/s|hours,flow|0,5|1,40|2,25|3,10",
        "Tiempo,Gasto|(min),(m3/h)|0,18000|60,144000|120,90000|180,36000",
        "El Sauz 1976,,|Área de la cuenca,105,km2|Tr,1000,años|,,|Tiempo (h),Gasto (m3/s),|0,5,|1,40,|2,25,|3,10,",
        "Hora,Gasto (m3/s)|22:30,5|23:30,40|00:30,25|01:30,10",
        "Fecha,Hora,Gasto (m3/s)|30-sep-1976,23:00,5|30-sep-1976,24:00,40|01-oct-1976,01:00,25|01-oct-1976,02:00,10",
        "Data;Vazão (m³/s)|31/dez/1976 22:00;5|31/dez/1976 23:00;40|01/jan/1977 00:00;25|01/jan/1977 01:00;10",
        "Fecha,Gasto (m3/s)|03/04/1988 22:00,5|03/04/1988 23:00,40|04/04/1988 00:00,25|04/04/1988 01:00,10",
        "Date,Flow (m3/s)|04/03/1988 22:00,5|04/03/1988 23:00,40|04/04/1988 00:00,25|04/04/1988 01:00,10",
        "Tiempo (h),Gasto (m3/s)|0,5|1,40|2,25|3,10|Suma,80|Fuente: CNA, 1998",
        ("Tiempo (h),Gasto (m3/s)|0,5|1,40|2,25|3,10|,80", "sum-row"),
        ("Tiempo (h),Gasto|0,5|1,40|2,25|3,10", "assumed-unit"),
        "Tiempo (h),Gasto (m3/s),Gasto (l/s)|0,5,5000|1,40,40000|2,25,25000|3,10,10000",
        "Tiempo\x1b (h),Gas\x07to (m3/s)|0,5|1,40|2,25|3,10",
        "Elevación (m),Volumen (hm3)|100,0|102,3||Tiempo (h),Gasto (m3/s)|0,5|1,40|2,25|3,10",
        [["Curva", None, None, "Avenida"], ["Elev (m)", "Vol (hm3)", None, "t (h)", "Q (m3/s)"],
         [100, 0, None, 0, 5], [102, 3, None, 1, 40], [None, None, None, 2, 25], [None, None, None, 3, 10]],
        [["Elev (m)", "Vol (hm3)", "Descarga (m3/s)", "t (h)", "Gasto (m3/s)"],
         [100, 0, 0, 0, 5], [102, 3, 9, 1, 40], [None, None, None, 2, 25], [None, None, None, 3, 10]],
        [["Tiempo", "Gasto (m3/s)", None], ["(h)", "entrada", "salida"],
         [0, 5, 0], [1, 40, 3], [2, 25, 9], [3, 10, 11]],
        [["Hora", "Q (m3/s)"], [time(22), 5], [time(23), 40], [time(0), 25], [time(1), 10]],
        [["Fecha", "Q (m3/s)"], *([datetime(1988, 4, 3, hour), flow] for hour, flow in enumerate(FLOOD[4:]))],
        [["Fecha", "Q (m3/s)"], *([32236 + hour / 24, flow] for hour, flow in enumerate(FLOOD[4:]))],
    ),
    *cases(
        "curve", CURVE,
        "Cota (msnm),Área (ha),Volumen parcial (hm3),Volumen acumulado (hm3)|100,50,0,0|102,200,3,3|104,300,5,8",
        "Elevación del terreno (m),Elevación del agua (m),Capacidad (hm3)|90,100,0|91,102,3|92,104,8",
        "Elevación (m),Capacidad (millones de m3)|100,0|102,3|104,8|* NAME|Nota: batimetría de 1998",
        "Elevación (m),Capacidad (miles de m3)|104,8000|102,3000|100,0",
        "Elevación (m),Capacidad (10^6 m3),Observaciones|100,0,NAMINO|102,3,NAMO|104,8,NAME",
        "Capacidades en hm3|Elevación,Capacidad|100,0|102,3|104,8",
    ),
    *cases(
        "curve", RATED,
        "Elevación (m),Volumen (hm3),Descarga (m3/s)|100,0,|102,3,0|104,8,50",
        ("Elevación (m),Volumen (hm3),Descarga (m3/s)|100,0,-|102,3,-|104,8,50", "blank-discharge"),
        "Elev (m),Vol (hm3),Q vertedor (m3/s),Q toma (m3/s),Q total (m3/s)|100,0,0,0,0|102,3,0,0,0|104,8,44,6,50",
    ),
    *cases(  # A cone of area 1, 4 and 9 km² at 2, 4 and 6 m over its tip.
        "curve", [100, 102, 104, 0, (4 * 4 - 2 * 1) / 3, (6 * 9 - 2 * 1) / 3],
        ("Elevación (m),Área (ha)|100,100|102,400|104,900", "volumes-from-areas"),
    ),
    *cases(
        "maxima", PEAKS,
        "Año,Altura máxima (m),Gasto máximo (m3/s)|1980,3.1,310|1981,2,125|1982,5.8,870|1983,4,440|1984,2.6,205",
        "Año,Gasto medio (m3/s),Gasto máximo (m3/s)|1980,31,310|1981,20,125|1982,58,870|1983,40,440|1984,26,205",
        "Year,Peak (m3/s)|1980,310|1981,125|1982,870|1983,440|1984,205|Mean,390|Std. dev.,293.5",
        ("Año,Qmax (m3/s)|1980,310|1981,125|1982,870|1983,440|1984,205|Acumulado del periodo,1950", "sum-row"),
        ("Qmax (m3/s)|310|125|870|440|205|1950", "sum-row"),
        "Año,Q (m3/s),Año,Q (m3/s)|1980,310,1983,440|1981,125,1984,205|1982,870,,",
        "Ciclo,Gasto máximo (m3/s)|1980-81,310|1981-82,125|1982-83,870*|1983-84,440|1984-85,205|* estimado",
        ("Año,Q (m3/s)|1980,310|1981,125|1982,870|1983,S/D|1984,440|1985,205", "gap"),
        ("Año,Q (m3/s)|1980,310|1981,125|1982,870|1983,-9999|1984,440|1985,205", "no-data-code"),
        ("Año,Q (m3/s)|1980,310|1981,125|1982,870|1983,99999|1984,440|1985,205", "no-data-code"),
        ("1980 310|1981 125|1982 870|1983 440|1984 205", "assumed-unit"),
    ),
    *cases(
        "maxima", [peak * CFS for peak in PEAKS],
        "Annual peaks, in cubic feet per second|Year,Peak|1980,310|1981,125|1982,870|1983,440|1984,205",
        "Year,Peak,Unit|1980,310,cfs|1981,125,cfs|1982,870,cfs|1983,440,cfs|1984,205,cfs",
    ),
    *cases(
        "daily", {"1987-10-01": 5, "1987-10-02": 40, "1987-10-03": 25},
        "Fecha,Gasto (m3/s)|19871001,5|19871002,40|19871003,25",
        "Fecha,Gasto (m3/s)|32051,5|32052,40|32053,25",
        "Fecha;Gasto (m3/s)|1 de octubre de 1987;5|2 de octubre de 1987;40|3 de octubre de 1987;25",
        "Data;Vazão (m3/s)|01-out-1987;5|02-out-1987;40|03-out-1987;25",
        "Fecha,Gasto (m3/s)|01/10/1987,5|02/10/1987,40|03/10/1987,25",
        "Date,Flow (m3/s)|10/01/1987,5|10/02/1987,40|10/03/1987,25",
        "Water year,Month,Day,Date,Flow (m3/s)|1988,10,1,1987-10-01,5|1988,10,2,1987-10-02,40|1988,10,3,1987-10-03,25",
        ("date,flow (m3/s)|1987-10-01,5|1987-10-02,40|1987-10-03,25|1987-10-04,Ice", "gap"),
        ("date,flow (m3/s)|" + "|".join(f"1987-10-0{day} {hour:02}:00,{flow + (-1) ** hour}"
            for day, flow in ((1, 5), (2, 40), (3, 25)) for hour in range(24)), "sub-daily"),
        "Gastos medios diarios en m3/s, año 1987|Día,Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep,Oct,Nov,Dic|"
        "1,,,,,,,,,,5,,|2,,,,,,,,,,40,,|3,,,,,,,,,,25,,|Suma,,,,,,,,,,70,,",
    ),
    *cases(
        "canal", [300, 100, 1.5, 950, 99.9, 1.5, 0, 99.7, 2],
        "Cadenamiento,Elev. plantilla (m),Ancho (m),Talud|0+000,100,4,1.5:1|0+300,99.9,4,1.5:1|1+250,99.7,4,2:1",
        "Estación (km),Cota del terreno (m),Cota de fondo (m),Ancho de plantilla (m),Talud|"
        "0,103,100,4,1V:1.5H|0.3,102,99.9,4,1V:1.5H|1.25,102,99.7,4,1V:2H",
    ),
]  # fmt: skip


@pytest.mark.parametrize(("kind", "content", "expected", "codes"), READ)
def test_it_is_read(kind, content, expected, codes):
    found = read(kind, unfolded(content))
    assert found.values == approx(expected, abs=1e-6)
    assert found.codes - {"ignored-column"} == codes


@pytest.mark.parametrize(
    ("kind", "content", "words"),
    [
        ("flood", "t (h),Q Tr 100 (m3/s),Q Tr 1000 (m3/s)|0,1,2|1,3,4", "both 'Q Tr 100 (m3/s)' and 'Q Tr 1000"),
        ("flood", "t (h),Gasto base (m3/s),Gasto directo (m3/s)|0,1,2|1,1,4", "each a part"),
        ("flood", "t (h),Gasto de salida (m3/s)|0,1|1,3", "no inflow column"),
        ("flood", "Gastos en l/s o en m3/s|t (h),Q|0,1|1,3", "both l/s and m3/s"),
        ("flood", "t (h),Q (m3/s)|0,1|1,3||t (h),Q (m3/s)|0,2|1,6", "rows="),
        ("curve", "Elev (m),Vol (hm3),Q vertedor (m3/s),Q toma (m3/s)|100,0,0,1|102,3,9,2", "each a part"),
        ("curve", "Elev (m),Vol 1970 (hm3),Vol 1998 (hm3)|100,0,0|102,3,2", "both"),
        ("curve", "Elev (m),Vol (hm3)|n/a,0|102,3|104,5", "line 2: a gap"),
        ("maxima", "Año,Q (m3/s)|1980,３１０|1981,125|1982,870|1983,44", "line 2"),
        ("curve", "Elev (m),Volumen parcial (hm3)|100,0|102,3|104,5", "no volume column"),
        ("daily", "Estación,Fecha,Q (m3/s)|A1,1987-10-01,5|B2,1987-10-01,7|A1,1987-10-02,6", "site="),
        ("maxima", "Fecha,Q (m3/s)|" + "|".join(f"1987-{m:02}-{d:02},{m + d}" for m in (1, 3) for d in range(1, 29)),
         "flow-record"),
        ("canal", "Estación (m),Fondo (m),Ancho (m),Talud|0,9,4,1:2|9,8,4,1:2|19,7,4,1:2", "1V:1.5H"),
    ],
)  # fmt: skip
def test_a_doubt_is_refused(kind, content, words):
    with pytest.raises(InputError, match=re.escape(words)):
        read(kind, unfolded(content))


@pytest.mark.parametrize(
    "content",
    [
        "Elevación (m),Volumen (m3)|100,0|102,3|104,8",
        "Elevación (m),Volumen (hm3)|100,0|102,3000000|104,8000000",
    ],
)
def test_a_unit_that_makes_the_lake_absurd_is_questioned(content):
    assert read("curve", unfolded(content)).codes == {"check-units"}


ODD = unfolded("reloj,Sonda1,Sonda3|0,9,5000|60,9,40000|120,9,25000|180,9,10000")


@pytest.mark.parametrize("tail", ["#time=1:min,inflow=Sonda3:l/s", "#tiempo=reloj:min,gasto=3:lps"])
def test_the_user_overrules_the_reader(tail):
    found = read("flood", ODD, tail)
    assert found.values == FLOOD
    assert [(each.role, each.column, each.unit_from) for each in found.reading.columns] == [
        ("time", 1, "user"),
        ("inflow", 3, "user"),
    ]


@pytest.mark.parametrize(
    ("kind", "content"),
    [
        ("flood", ODD),
        ("flood", "t (h),Q Tr 100 (m3/s),Q Tr 1000 (m3/s)|0,1,2|1,3,4"),
        ("flood", "t (h),Q (m3/s)|0,1|1,3||t (h),Q (m3/s)|0,2|1,6"),
        ("curve", "Elev (m),Vol 1970 (10^3 m3),Vol 1998 (10^3 m3)|100,0,0|102,3000,2000"),
        ("curve", "Elev (ft),Vol (acre-ft),Q vertedor (cfs),Q toma (cfs)|100,0,0,1|102,300,9,2"),
        ("daily", "Estación,Fecha,Q (m3/s)|A1,1987-10-01,5|B2,1987-10-01,7|A1,1987-10-02,6"),
    ],
)
def test_the_line_in_a_refusal_can_be_pasted(kind, content):
    with pytest.raises(InputError) as refusal:
        read(kind, unfolded(content))
    tail = re.search(r"t\.csv(#\w+=.*?)(?: or |$)", str(refusal.value))[1]
    assert read(kind, unfolded(content), tail).values


def test_columns_may_be_added_up():
    content = "Elev (m),Vol (hm3),Q vertedor (m3/s),Q toma (l/s)|100,0,0,0|102,3,0,0|104,8,44,6000"
    assert read("curve", unfolded(content), "#outflow=3+4").values == RATED


def test_a_long_record_is_refused_as_maxima_before_it_is_searched():
    with pytest.raises(InputError, match="30,000 rows, too many for one value a year"):
        read("maxima", "no table\n" * 30_000)


def test_too_many_rows_are_refused_before_they_are_read():
    with pytest.raises(InputError, match="limit of 2,000,000 rows"):
        read("daily", "\n" * 2_100_000)


def test_a_canal_takes_its_column_of_roughness(cli):
    """Uniform flow: 5 m by 2 m on a slope of 0.001 carries A·R^(2/3)·√S/n."""
    flow = 10 * (10 / 9) ** (2 / 3) * 0.001**0.5 / 0.03
    rows = "".join(f"{x},{100 - x / 1000},5,0,0.03\n" for x in range(0, 2001, 200))
    Path("c.csv").write_text(f"Cadenamiento (m),Plantilla (msnm),Ancho (m),Talud,n de Manning\n{rows}")
    Path("q.csv").write_text(f"time_h,flow_m3s\n0,{flow}\n1,{flow}\n")
    done = cli("run", "canal-preissmann", "--corrected", "--json", "-", SECTIONS="c.csv", INFLOW="q.csv", YF=2)
    assert {round(depth, 2) for depth in done.column("Y", next(iter(done.json["tables"])))} == {2}
    with pytest.raises(InputError, match="line 2: Manning's n must be"):
        read("canal", Path("c.csv").read_text().replace("0.03", "30"))

"""Made-up files in the layouts of ANA, IDEAM, CEDEX and CONAGUA."""

import re

import pytest

from hidrobas.errors import InputError
from hidrobas.tables import grid
from tests.hidrobas.tables.saved import read
from tests.support import ROOT


def hidroweb(*months, field="Vazao", prefix=""):
    """Each month is its station, level, date, MediaDiaria and first days. The second day is marked doubtful."""
    days = [f"{field}{day:02}" for day in range(1, 32)]
    header = ["EstacaoCodigo", "NivelConsistencia", "Data", "Hora", "MediaDiaria", "Maxima", *days]
    lines = ["Sistema de Informações Hidrológicas", "NivelConsistencia: 1 = Bruto, 2 = Consistido", ""]
    lines = [prefix + line for line in [*lines, ";".join(header + [day + "Status" for day in days])]]
    for site, level, date, is_mean, *flows in months:
        lines.append(";".join([site, level, date, "", is_mean, "777", *flows, *[""] * (31 - len(flows)), "1", "3", ""]))
    return "\r\n".join([*lines, ""]).encode("cp1252")


RAW, CHECKED = ("11", "1", "01/02/2001", "1", "9", "9", "9"), ("11", "2", "01/02/2001", "1", "131,392", "2,600")
FEBRUARY = {"2001-02-01": 131.392, "2001-02-02": 2.6}


@pytest.mark.parametrize("prefix", ["", "//"])
@pytest.mark.parametrize("order", [1, -1])
def test_hidroweb_takes_a_checked_month_whole_and_a_raw_one_where_there_is_no_other(prefix, order):
    months = [RAW, CHECKED, ("11", "1", "01/03/2001", "1", "5"), ("11", "2", "01/03/2001", "1")]
    got = read("daily", hidroweb(*months[::order], prefix=prefix))
    assert (got.values, got.codes) == (FEBRUARY | {"2001-03-01": 5}, set())
    assert [remark.en for remark in got.reading.remarks][:3] == [
        "rows left out for a better one of the same month: 2",
        "months of raw data (level 1): 1",
        "days that ANA marks as doubtful: 2",
    ]


def test_hidroweb_takes_daily_means_before_readings_at_an_hour():
    assert read("daily", hidroweb(("11", "2", "01/02/2001", "0", "8", "8"), CHECKED)).values == FEBRUARY


def test_hidroweb_leaves_out_the_days_on_which_two_rows_of_one_level_disagree():
    got = read("daily", hidroweb((*CHECKED, "99,9"), (*CHECKED[:4], "", "2,6", "76,6")))
    assert got[:2] == (FEBRUARY, {"gap"})


def test_hidroweb_files_joined_end_to_end_need_a_station():
    both = hidroweb(CHECKED) + hidroweb(("22", *RAW[1:]))
    with pytest.raises(InputError, match="2 stations"):
        read("daily", both)
    got = read("daily", both, "#site=11")
    assert got.values == FEBRUARY
    assert not any("raw" in remark.en for remark in got.reading.remarks)


@pytest.mark.parametrize("kind", ["daily", "maxima", "flood"])
@pytest.mark.parametrize(("field", "held"), [("Cota", "gauge heights"), ("Chuva", "rainfall")])
def test_hidroweb_levels_and_rain_are_no_flows(kind, field, held):
    with pytest.raises(InputError, match=held):
        read(kind, hidroweb(CHECKED, field=field))


def test_hidroweb_refuses_a_bad_date_and_days_given_as_years():
    with pytest.raises(InputError, match="line 5: '01/13/2001' is no date"):
        read("daily", hidroweb(("11", "2", "01/13/2001", "1", "4")))
    with pytest.raises(InputError, match="flow-record"):
        read("maxima", hidroweb(("11", "2", "01/01/2001", "1", *map(str, range(40, 71)))))


def dhime(*rows, newer=False):
    """Each row is its station, label, description, date, value and unit."""
    if newer:
        lines = ["CodigoEstacion,NombreEstacion,Variable,Parametro,Fecha,Unidad,Valor,NivelAprobacion"]
        form = "{0},EL PASO [{0}],CAUDAL,{2},{3} 00:00,{5},{4},Definitivo"
    else:
        lines = ["CodigoEstacion,Altitud,FechaInstalacion,Etiqueta,DescripcionSerie,Fecha,Valor,Grado,NivelAprobacion"]
        form = "{0},75,15/06/1936 00:00,{1},{2},{3} 00:00,{4},50,900"
    return "\n".join([*lines, *(form.format(*row) for row in rows)])


def series(label, name, dates, values, unit="m^3/s", site="21"):
    return [(site, label, name, date, value, unit) for date, value in zip(dates, values, strict=True)]


DAYS, YEARS = ["2001-02-01", "2001-02-02"], ["1991-01-01", "1992-01-01", "1993-01-01"]
MEANS = series("Q_MEDIA_D", "Caudal medio diario", DAYS, [131.392, "2.600"])
HIGHS = series("Q_MX_D", "Caudal máximo diario", DAYS, [200, 7])
PEAKS = series("Q_MX_A", "Caudal máximo anual", YEARS, [410, 380, 920])
LEVELS = series("NV_MEDIA_D", "Nivel medio diario", DAYS, [462, 470], "cm")
MONTHLY = series("Q_MEDIA_M", "Caudal medio mensual", YEARS, [20, 31, 25])


@pytest.mark.parametrize("newer", [False, True])
def test_dhime_gives_each_program_its_own_series(newer):
    text = dhime(*LEVELS, *HIGHS, *MONTHLY, *MEANS, *PEAKS, newer=newer)
    assert read("daily", text)[:2] == (FEBRUARY, set())
    assert read("maxima", text)[:2] == ([410, 380, 920], set())
    chosen = "#parameter=Caudal máximo diario" if newer else "#parameter=Q_MX_D"
    assert list(read("daily", text, chosen).values.values()) == [200, 7]


@pytest.mark.parametrize("newer", [False, True])
@pytest.mark.parametrize(
    ("kind", "rows", "tail", "message"),
    [
        ("daily", LEVELS, "", "holds 'Nivel medio diario'"),
        ("daily", LEVELS, "#parameter=Nivel medio diario", "no inflow"),
        ("daily", MONTHLY, "", "#parameter=Caudal medio mensual"),
        ("maxima", MEANS, "", "flow-record"),
        ("daily", MEANS + series("Q_MEDIA_D", "Caudal medio diario", DAYS, [1, 2], site="22"), "", "2 stations"),
    ],
)
def test_dhime_refuses(kind, rows, tail, message, newer):
    with pytest.raises(InputError, match=message):
        read(kind, dhime(*rows, newer=newer), tail)


def page(title, year, site, *days):
    """Each day is its months' values, with the code of their origin."""
    months = "ENERO FEBRE MARZO ABRIL MAYO JUNIO JULIO AGOST SEPTI OCTUB NOVIE DICIE"
    lines = [
        "        I D E A M  -  INSTITUTO DE HIDROLOGIA, METEOROLOGIA Y ESTUDIOS AMBIENTALES",
        f"              VALORES {title}          NACIONAL AMBIENTAL",
        f"    FECHA DE PROCESO :  2019/04/29      ANO  {year}      ESTACION : {site}  PASO EL",
        "          DIA     " + "".join(f"  {month:5} *" for month in months.split()),
        *(f"{day:>13}     " + "".join(f"{cell:>9}" for cell in cells) for day, cells in enumerate(days, 1)),
        "    MEDIA            73.0     49.0",
    ]
    return "\n".join([*lines, ""])


FLOWS = page("MEDIOS  DIARIOS DE CAUDALES (M3/Seg)", 1987, 21, ["2.600  ", "", "10234.0 8"], ["", ".5 3"])
RAIN = page("TOTALES DIARIOS DE PRECIPITACION (mms)", 1988, 21, ["40.0  "])


def test_ideam_pages_are_read_by_position_and_only_those_of_flows():
    got = read("daily", RAIN + FLOWS + RAIN + FLOWS.replace("1987", "1989"))
    days = {"01-01": 2.6, "02-02": 0.5, "03-01": 10234}
    assert got[:2] == ({f"{year}-{day}": flow for year in (1987, 1989) for day, flow in days.items()}, set())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (RAIN, "PRECIPITACION"),
        (FLOWS + FLOWS.replace(": 21", ": 22"), "2 stations"),
        (FLOWS.replace("  2.600", "2.600"), "line 5: its values do not stand under their months"),
    ],
)
def test_ideam_pages_refused(text, message):
    with pytest.raises(InputError, match=message):
        read("daily", text)


AFLIQ = "indroea;fecha;altura;caudal\n2001;01/02/2001;0.5;7\n2002;01/02/2001;0.59;131.392\n2002;02/02/2001;;2.600\n"
ANUAL = "indroea;ano_hidr;aportano;qmedano;qc;hc;qci;hci\n" + "".join(
    f"{site};{year};113.9;3.6;{peak - 9};0.7;{peak if year != 1962 else ''};0.9\n"
    for site in (2001, 2002)
    for year, peak in zip(range(1961, 1965), (site - 1950, 70, 44, 98), strict=True)
)


def test_cedex_gives_one_station_of_a_file_longer_than_the_limit(monkeypatch):
    monkeypatch.setattr(grid, "MAX_LINES", 3)
    got = read("daily", AFLIQ, "#site=2002")
    assert (got.values, got.codes, got.reading.first_line) == (FEBRUARY, set(), 3)
    with pytest.raises(InputError, match="2 stations: '2001', '2002'. Choose one, as in: t.csv#site=2001"):
        read("daily", AFLIQ)
    with pytest.raises(InputError, match="and no '7'"):
        read("daily", AFLIQ, "#site=7")


def test_cedex_peaks_are_the_instantaneous_ones_unless_the_user_says():
    got = read("maxima", ANUAL, "#site=2002")
    assert got.values == [52, 44, 98]
    assert "gap" in got.codes
    assert read("maxima", ANUAL, "#site=2002,peak=qc")[:2] == ([43, 61, 35, 89], set())


def test_cedex_releases_and_monthly_peaks_do_not_pass_unasked():
    releases = "ref_ceh;fecha;reserva;salida;tipo\n2001;01/02/2001;17.9;131.392;1\n2001;02/02/2001;17.5;2.600;1\n"
    with pytest.raises(InputError, match="releases"):
        read("daily", releases)
    assert read("daily", releases, "#flow=salida").values == FEBRUARY
    with pytest.raises(InputError, match="anual_a.csv"):
        read("maxima", "indroea;anomes_ci;dia_ci;hci;qci\n1;196910;3;1;4.3\n1;196911;2;1;4.7\n1;196912;9;2;8\n")


@pytest.mark.parametrize(
    "table",
    [
        "Fecha, Nivel(m), Gasto(m³/s)\n2001/01/31,3.10,-\n2001/02/01,,131.392\n2001/02/02,-,2.600\n",
        "Estacion,Fecha,Nivel(m),Gasto en Rio(m3/s)\nA,2001-01-31,3,\nA,2001-02-01,,131.392\nA,2001-02-02,2,2.600\n",
    ],
)
def test_sih(table):
    got = read("daily", "Comisión Nacional del Agua\nEstación: El Paso, Chis.\nClave: B01002\n\n" + table)
    assert (got.values, got.codes, got.reading.format) == (FEBRUARY, set(), "CONAGUA SIH")


def test_the_fields_of_bandas_state_its_unit():
    header = ",".join(["pk_anio", "pk_mes", *(f"ngasto_d{day:02}" for day in range(1, 32))])
    assert read("daily", f"{header}\n2001,2,131.392,2.6,,-9999\n").values == FEBRUARY
    assert read("daily", f"{header}\n2001,2,131.392,2.6\n").codes == set()


def test_the_examples_of_the_manual():
    shown = re.findall(r"```csv (\w+)\n(.*?)```", (ROOT / "docs/agencies-iberian.md").read_text("utf-8"), re.DOTALL)
    said = {"maxima": [310, 125, 870], "daily": {"1987-10-01": 5, "1987-10-02": 40, "1987-10-03": 25}}
    assert [read(kind, text).values for kind, text in shown] == [said[kind] for kind, _ in shown]
    assert len(shown) == 5

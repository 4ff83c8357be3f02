"""The questions of the four 1990 programs, in the thesis's order."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.words import Words
from port.runtime.dialog import AGAIN as RUN_AGAIN
from port.runtime.dialog import Confirmed, Dialog, Each, When, confirmation
from port.runtime.questions import Answers, Question

if TYPE_CHECKING:
    from hidrobas.tables.columns import DataFile

MAX_INSTANTS = 100_000


def _read_ordinates(file: "DataFile", earlier: Mapping[str, Any]) -> Answers:
    from port.reservoir.inflow_file import read_ordinates  # a run with typed inflows starts sooner without it

    return read_ordinates(file, earlier)


Earlier = Mapping[str, Any]


def _not_below_zero_volume(ELEVIN: float, EVO: float) -> None:
    if ELEVIN < EVO:
        raise InputError(
            Message(
                f"el nivel inicial ELEVIN = {ELEVIN:.10g} m queda abajo de la elevación de volumen cero "
                f"EVO = {EVO:.10g} m",
                f"the initial level ELEVIN = {ELEVIN:.10g} m is below the zero-volume level EVO = {EVO:.10g} m",
            )
        )


def _start_holds_water(ELEVIN: float, earlier: Earlier) -> None:
    _not_below_zero_volume(ELEVIN, earlier["EVO"])
    if earlier.get("CURVA$") == "A" and ELEVIN < (dry := earlier["EVO"] - earlier["A"] / earlier["B"]):
        raise InputError(
            Message(
                f"{ELEVIN:.10g} m queda abajo de {dry:.3f} m, donde la recta A + B·h da volumen cero",
                f"{ELEVIN:.10g} m is below {dry:.3f} m, where the line A + B·h gives zero volume",
            )
        )


def _gates_exist(NUCAMOV: int, earlier: Earlier) -> None:
    if earlier["NUCOV"] < NUCAMOV:
        raise InputError(
            Message(
                f"no pueden abrirse {NUCAMOV} compuertas: el vertedor tiene NUCOV = {earlier['NUCOV']}",
                f"{NUCAMOV} gates cannot open: the spillway has NUCOV = {earlier['NUCOV']}",
            )
        )


def _levels_rise(NIVAC: float, earlier: Earlier) -> None:
    if earlier["NIVAC"] and (before := earlier["NIVAC"][-1]) > NIVAC:
        raise InputError(
            Message(
                f"los niveles de apertura no deben bajar, y {NIVAC:.10g} m sigue a {before:.10g} m",
                f"opening levels must not fall, and {NIVAC:.10g} m follows {before:.10g} m",
            )
        )


def _covers_openings(ABEMAC: float, earlier: Earlier) -> None:
    if (widest := max(earlier["ABEC"])) > ABEMAC:
        raise InputError(
            Message(
                f"{ABEMAC:.10g} m es menos que la abertura ABEC = {widest:.10g} m de la regla de apertura",
                f"{ABEMAC:.10g} m is less than the opening rule's ABEC = {widest:.10g} m",
            )
        )


def _name(name: str, label: str, meaning: str) -> Question:
    return Question(name, label, meaning, kind="text", default="")


def _choice(name: str, label: str, meaning: str, *options: tuple[str, str]) -> Question:
    choices = tuple((key, Words(*option)) for key, option in zip("ABCD", options, strict=False))
    return Question(name, label, meaning, kind="choice", choices=choices)


def _heading(es: str, en: str) -> Words:
    return Words(f"\n*** {es} ***", f"\n*** {en} ***")


# PF 200; EF 200; PG 220; EG 220
ESTADO = _name("ESTADO$", "NOMBRE DEL ESTADO:", Message("estado", "state"))
# PF 260; EF 260; PG 250; EG 250
CRESTA = Question(
    "CRESTA",
    "ELEVACION DE LA CRESTA VERTEDORA(en m.s.n.m.)=",
    Message("elevación de la cresta vertedora", "spillway crest level"),
    "m",
)
# PF 270; EF 270; PG 260; EG 260
QT = Question(
    "QT",
    "GASTO POR LA OBRA DE TOMA(en m3/seg.)=",
    Message("gasto por la obra de toma", "flow through the outlet works"),
    "m3/s",
    low=0,
)
# PF 300; EF 300; PG 610; EG 550
ELEVIN = Question(
    "ELEVIN",
    "NIVEL INICIAL DE AGUA EN EL VASO(en m.s.n.m.)=",
    Message("nivel inicial del vaso", "initial lake level"),
    "m",
)
# PF 310; EF 310; PG 500; EG 440
EVO = Question(
    "EVO",
    "ELEVACION(en m.s.n.m.)EN EL VASO PARA LA CUAL VOLUMEN=0=",
    Message("elevación de volumen cero", "level of zero volume"),
    "m",
)
# PF 280; EF 280; PG 480; EG 420
K = Question(
    "K", "CONSTANTE K DE LA CURVA ELEVACIONES-CAPACIDADES=",
    Message("K de la curva de capacidades V = K*h^N", "K of the storage curve V = K*h^N"), "m3/m^N", positive=True,
)  # fmt: skip
# PF 290; EF 290; PG 490; EG 430
N = Question(
    "N",
    "CONSTANTE N DE LA CURVA ELEVACIONES-CAPACIDADES=",
    Message("N de la curva de capacidades V = K*h^N", "N of the storage curve V = K*h^N"),
    positive=True,
)
# PF 340; EF 340; PG 780; EG 720
DT = Question(
    "DT", "INCREMENTO DE TIEMPO PARA EL TRANSITO(en segs.)=", Message("paso de tiempo", "time step"), "s", positive=True
)
# PF 350; EF 350; PG 770; EG 710
NUINST = Question(
    "NUINST", "NUMERO DE INSTANTES PARA EL TRANSITO=", Message("número de instantes", "number of instants"),
    kind="whole", low=2, high=MAX_INSTANTS,
)  # fmt: skip

_PLACE = _heading("DATOS GEOGRAFICOS", "LOCATION")
_WORKS = _heading("DATOS HIDRAULICOS E HIDROLOGICOS", "DAM AND LAKE")
_FLOOD = _heading("DATOS DE LA AVENIDA A TRANSITAR", "FLOOD")
_INFLOW = _heading("HIDROGRAMA DE ENTRADAS (m3/seg.)", "INFLOW HYDROGRAPH (m3/s)")
_DEPTH = Words("h es el nivel menos la elevación de volumen cero.", "h is the level less that of zero volume.")
_PIER_TYPES = Words(
    "La nariz de la pila, vista en planta, es: 1, cuadrada; 2, semicircular;\n"
    "3, ojival; 4, ojival alargada. Vea la figura 3.18 de la tesis.",
    "The pier's nose, seen in plan, is: 1, square; 2, semicircular; 3, pointed;\n"
    "4, long and pointed. See the thesis's figure 3.18.",
)

# PF 60; EF 60; PG 60; EG 60: like FNU$, a yes-no question or a choice takes its letter in either case
R, D = confirmation("R$"), confirmation("D$")


def _hydrograph(label: str, correct: Question) -> Dialog:
    # PF 400-410; EF 400-410; PG 860-870; EG 800-810
    source = _choice(
        "DECISION$", label, Message("origen del hidrograma", "source of the hydrograph"),
        ("EN FORMA MANUAL", "TYPED"), ("POR MEDIO DE ARCHIVO DE DATOS", "FROM A DATA FILE"),
    )  # fmt: skip
    # PF 450; EF 450; PG 910; EG 850
    typed = Each("NUINST", (Question("QE", "QE=", Message("gasto de entrada", "inflow"), "m3/s", low=0),))

    return (
        source._replace(default="A"),
        # PF 420-430; EF 420-430; PG 880-890; EG 820-830
        _name("NOMBRE$", "NOMBRE DE QUIEN FORMO:", Message("quién lo formó", "prepared by")),
        _name("FECHA$", "FECHA:", Message("fecha", "date")),
        # PF 440; EF 440; PG 900; EG 840
        When("DECISION$", ("A",), (Confirmed(correct, (typed,)),)),
        # PF 440, 485; EF 440, 485; PG 900, 945; EG 840, 885
        When("DECISION$", ("B",), (
            Question("HID$", "ARCHIVO:", Message("archivo del hidrograma", "hydrograph file"),
                     kind="file", load=_read_ordinates),
        )),
    )  # fmt: skip


# fmt: off
FREE: Dialog = (
    _PLACE,
    # PF 180-210; EF 180-210
    Confirmed(R, (
        _name("NOMPROY$", "NOMBRE DEL PROYECTO:", Message("nombre del proyecto", "project")),
        _name("CAUCE$", "NOMBRE DE LA CORRIENTE:", Message("nombre de la corriente", "stream")),
        ESTADO,
    )),

    _WORKS,
    _DEPTH,
    # PF 240-320; EF 240-320
    Confirmed(R, (
        Question("C", "COEFICIENTE DE DESCARGA LIBRE=", Message("coeficiente de descarga", "discharge coefficient"),
                 "m^0.5/s", positive=True),
        Question("LE", "LONGITUD EFECTIVA DE CRESTA VERTEDORA(en m.)=",
                 Message("longitud efectiva de la cresta", "effective crest length"), "m", positive=True),
        CRESTA,
        QT,
        K._replace(label="CONSTANTE K DE LA CURVA ELEV.-VOLS="),
        N._replace(label="CONSTANTE N DE LA CURVA ELEV.-VOLS="),
        ELEVIN,
        EVO._replace(label="ELEV.EN EL VASO(en m.s.n.m.)PARA LA CUAL VOLUMEN=0=",
                     check=lambda value, earlier: _not_below_zero_volume(earlier["ELEVIN"], value)),
    )),

    _FLOOD,
    # PF 340-370; EF 340-370
    Confirmed(R, (
        DT,
        NUINST,
        Question("TR", "PERIODO DE RETORNO DE LA AVENIDA(en anios)=", Message("periodo de retorno", "return period"),
                 "years", low=0),
    )),

    _INFLOW,
    # PF 460; EF 460: R confirms the typed inflows
    *_hydrograph("Que forma escoge:", R),
)

_SPILLWAY: Dialog = (
    _PLACE,
    # PG 200-230; EG 200-230
    Confirmed(D, (
        _name("NOCEHID$", "NOMBRE DE LA CENTRAL HIDROELECTRICA:", Message("central hidroeléctrica", "power station")),
        _name("RIO$", "NOMBRE DEL RIO DONDE SE UBICA:", Message("río", "river")),
        ESTADO,
    )),

    _WORKS,
    # PG 250-330; EG 250-330
    Confirmed(D, (
        CRESTA,
        QT,
        Question("T$", "EL TALUD AGUAS ARRIBA DEL CIMACIO ES VERTICAL(S/N):",
                 Message("si el paramento aguas arriba del cimacio es vertical",
                         "is the ogee's upstream face vertical"), kind="yes-no"),
        When("T$", ("N",), (
            _choice("OPCION$", "Que valor escoge:",
                    Message("talud del paramento aguas arriba", "slope of the upstream face"),
                    *((f"EL TALUD ES {run}:3", f"SLOPE {run}:3") for run in (1, 2, 3))),
        )),
        Question("ALPAR", "ALTURA DEL PARAMENTO DEL CIMACIO(en m.)=",
                 Message("altura del paramento del cimacio", "height of the ogee's face"), "m", low=0),
        Question("CAHIDVE", "CARGA HIDRAULICA DE DISENO DEL VERTEDOR(en m.)=",
                 Message("carga de diseño", "design head"), "m", positive=True),
    )),
    # PG 340-400; EG 340-400
    Confirmed(D, (
        _PIER_TYPES,
        _choice("SEL$", "Que valor escoge:", Message("tipo de pila", "pier type"),
                *((f"PILAS TIPO {kind}", f"PIER TYPE {kind}") for kind in (1, 2, 3, 4))),
        Question("NUPILAS", "NUMERO DE PILAS A LO LARGO DE LA CRESTA VERTEDORA=",
                 Message("número de pilas", "number of piers"), kind="whole", low=0, high=1000),
        Question("ANCHOPIL", "ANCHO DE CADA UNA DE LAS PILAS(en m.)=",
                 Message("ancho de cada pila", "width of one pier"), "m", low=0),
        Question("NUCOV", "NUMERO DE COMPUERTAS EN LA CRESTA VERTEDORA=",
                 Message("número de compuertas", "number of gates"), kind="whole", low=1, high=1000),
        Question("LOCREVCO", "LONGITUD DE CRESTA VERTEDORA POR COMPUERTA(en m.)=",
                 Message("longitud de cresta por compuerta", "crest length per gate"), "m", positive=True),
    )),
)

_EITHER_CURVE: Dialog = (
    # PG 420-430
    _choice("CURVA$", "Que tipo de ajuste se hizo a la curva:",
            Message("forma de la curva de capacidades", "form of the storage curve"),
            ("ECUACION LINEAL, V=A+B*h", "LINE, V=A+B*h"),
            ("ECUACION EXPONENCIAL, V=K*h^N", "POWER LAW, V=K*h^N")),
    # PG 440-470
    When("CURVA$", ("A",), (
        Question("A", "CONSTANTE A DE LA CURVA ELEVACIONES-CAPACIDADES=",
                 Message("A de la recta de capacidades V = A+B*h", "A of the storage line V = A+B*h"), "m3"),
        Question("B", "CONSTANTE B DE LA CURVA ELEVACIONES-CAPACIDADES=",
                 Message("B de la recta de capacidades V = A+B*h", "B of the storage line V = A+B*h"), "m2",
                 positive=True),
    )),
    When("CURVA$", ("B",), (K, N)),
)

_OPERATION: Dialog = (
    _heading("1.- REGLA DE APERTURA", "1. OPENING RULE"),
    Words("Al llegar el vaso a NIVAC(I) quedan NUCAMOV(I) compuertas abiertas ABEC(I) m.",
          "When the lake reaches NIVAC(I), NUCAMOV(I) gates stand open by ABEC(I) m."),
    # PG 540; EG 480
    Question("NUMOVAP", "CUANTOS MOVIMIENTOS DE COMPUERTA HABRA=",
             Message("número de movimientos de apertura", "number of opening stages"), kind="whole", low=1, high=100),
    # PG 560-600; EG 500-540
    Confirmed(D, (
        Each("NUMOVAP", (
            Question("NUCAMOV", "NUCAMOV=",
                     Message("compuertas que quedan abiertas en el movimiento", "gates that stand open in the stage"),
                     kind="whole", low=0, check=_gates_exist),
            Question("ABEC", "ABEC=",
                     Message("abertura de las compuertas en el movimiento", "gate opening in the stage"), "m", low=0),
        )),
    )),
    # PG 610-630; EG 550-570
    Confirmed(D, (
        ELEVIN._replace(check=_start_holds_water),
        Each("NUMOVAP", (
            Question("NIVAC", "NIVAC=",
                     Message("nivel del vaso que inicia el movimiento", "lake level that starts the stage"), "m",
                     check=_levels_rise),
        )),
    )),
    _heading("2.- REGLA DE CIERRE", "2. CLOSING RULE"),
    Words("Actúa cuando baja el gasto de salida.", "It acts when the outflow falls."),
    # PG 650-680; EG 590-620
    Confirmed(D, (
        Question("COCIAC", "EN QUE VALOR DISMINUIRA LA ABERTURA DE COMPUERTAS(en m.)=",
                 Message("abertura que resta cada maniobra de cierre", "opening lost per closing move"), "m", low=0),
        Question("CODNUCA", "EN QUE VALOR DISMINUIRA EL NUMERO DE COMPUERTAS ABIERTAS=",
                 Message("compuertas que cierra cada maniobra de cierre", "gates shut per closing move"), kind="whole",
                 low=0, high=1000),
        Question("INCIERRE", "NUMERO DE INSTANTES ENTRE CADA MOVIMIENTO DE CIERRE=",
                 Message("instantes entre maniobras de cierre", "instants between closing moves"), kind="whole", low=1),
    )),
    _heading("3.- REAPERTURA", "3. REOPENING"),
    Words("Actúa si, empezado el cierre, el gasto de salida deja de bajar.",
          "It acts if the outflow stops falling once closing has begun."),
    # PG 710-750; EG 650-690
    Confirmed(D, (
        Question("CONAPCO", "EN QUE VALOR AUMENTARA LA ABERTURA DE COMPUERTAS(en m.)=",
                 Message("abertura que suma cada maniobra de reapertura", "opening gained per reopening move"), "m",
                 low=0),
        Question("COANUCA", "EN QUE VALOR AUMENTARA EL NUMERO DE COMPUERTAS ABIERTAS=",
                 Message("compuertas que abre cada maniobra de reapertura", "gates opened per reopening move"),
                 kind="whole", low=0, high=1000),
        Question("INREAP", "NUMERO DE INSTANTES PARA LOS MOVIMIENTOS DE REAPERTURA=",
                 Message("instantes entre maniobras de reapertura", "instants between reopening moves"), kind="whole",
                 low=1),
        Question("ABEMAC", "VALOR DE LA ABERTURA MAXIMA DE COMPUERTAS(en m.)=",
                 Message("abertura máxima de las compuertas", "largest gate opening"), "m", low=0,
                 check=_covers_openings),
    )),

    _FLOOD,
    # PG 770-790; EG 710-730
    Confirmed(D, (NUINST, DT)),

    _INFLOW,
    # PG 820; EG 760
    Question("C$", "El hidrograma fue producido por un ciclon(S/N):",
             Message("si un ciclón causó la avenida", "did a cyclone cause the flood"), kind="yes-no", default="N"),
    # PG 830; EG 770
    When("C$", ("S",), (
        _name("CICLON$", "NOMBRE DEL CICLON:", Message("nombre del ciclón", "name of the cyclone")),
    )),
    # PG 840-850; EG 780-790
    When("C$", ("N",), (
        Question("H$", "TIENE ALGUN NOMBRE DE IDENTIFICACION EL HIDROGRAMA(S/N):",
                 Message("si el hidrograma tiene nombre", "has the hydrograph a name"), kind="yes-no", default="N"),
        When("H$", ("S",), (
            _name("AVENIDA$", "NOMBRE DE IDENTIFICACION DEL HIDROGRAMA:",
                  Message("nombre del hidrograma", "name of the hydrograph")),
        )),
    )),

    # PG 920; EG 860: D confirms the typed inflows
    *_hydrograph("Que opcion escoge:", D),
)
# fmt: on

PULS_GATED: Dialog = (*_SPILLWAY, _DEPTH, Confirmed(D, (*_EITHER_CURVE, EVO)), *_OPERATION)  # PG 510
EULER_GATED: Dialog = (*_SPILLWAY, _DEPTH, Confirmed(D, (K, N, EVO)), *_OPERATION)  # EG 450

# PG 3890-3900; EG 3610-3620: the console runs the program again on S
AGAIN = Question(
    "R$", "DESEA REALIZAR OTRA VEZ EL TRANSITO DE AVENIDAS(S/N):", RUN_AGAIN.meaning, kind="yes-no", default="N"
)
# PF 1330-1340; EF 1290-1300: the console runs the program again on S
AGAIN_FREE = Question(
    "R$", "DESEA REALIZAR UNA VEZ MAS EL TRANSITO DE AVENIDAS(S/N)=", RUN_AGAIN.meaning, kind="yes-no", default="N"
)

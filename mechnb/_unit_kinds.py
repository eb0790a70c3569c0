"""What each unit measures: those of :mod:`mechnb.units`, and others that students type."""

Dimension = tuple[int, ...]
"""Powers of length, mass, time, angle and temperature."""

NUMBER, LENGTH, MASS = (0, 0, 0, 0, 0), (1, 0, 0, 0, 0), (0, 1, 0, 0, 0)
TIME, ANGLE, TEMPERATURE = (0, 0, 1, 0, 0), (0, 0, 0, 1, 0), (0, 0, 0, 0, 1)
FORCE, STRESS = (1, 1, -2, 0, 0), (-1, 1, -2, 0, 0)
FREQUENCY, ROTATION = (0, 0, -1, 0, 0), (0, 0, -1, 1, 0)

KINDS: dict[Dimension, tuple[str, str]] = {
    NUMBER: ("a pure number", "% 1"),
    LENGTH: ("a length", "m km dm cm mm µm in ft yd thou µin"),
    (2, 0, 0, 0, 0): ("an area", ""),
    (3, 0, 0, 0, 0): ("a volume or a section modulus", "L dL cL mL gal"),
    (4, 0, 0, 0, 0): ("a second moment of area", ""),
    MASS: ("a mass", "kg g t lbm"),
    TIME: ("a time", "s ms min h day"),
    FREQUENCY: ("a frequency", "Hz kHz"),
    ANGLE: ("an angle", "rad mrad ° arcmin arcsec rev Mrev"),
    ROTATION: ("a speed of rotation", "rpm rps"),
    (1, 0, -1, 0, 0): ("a speed", "fpm fps mph"),
    (3, 0, -1, 0, 0): ("a flow", "gpm"),
    FORCE: ("a force", "N daN kN MN kgf tf lbf kip"),
    (0, 1, -2, 0, 0): ("a force per length", ""),
    (2, 1, -2, 0, 0): ("a moment or an energy", "J kJ Wh kWh cal kcal Btu"),
    STRESS: ("a stress", "Pa mPa hPa kPa MPa GPa bar hbar kbar psi ksi Mpsi"),
    (-1, 1, -1, 0, 0): ("a viscosity", "cP reyn"),
    (2, 0, -1, 0, 0): ("a kinematic viscosity", "cSt"),
    (2, 1, -3, 0, 0): ("a power", "W mW kW MW hp ch"),
    TEMPERATURE: ("a temperature", "°C K °F"),
}
DIMENSIONS = {symbol: kind for kind, (_, symbols) in KINDS.items() for symbol in symbols.split()}

"""The four machines of the book. Each is one frozen dataclass of inputs; all else is derived.

The defaults of the ox mill and the saw are their theses', and those of the reducer and the winch are
their chapters'. Give others by name, or use ``dataclasses.replace``:

>>> from mechnb.machines.ox_mill import OxMill
>>> round(OxMill().torque), round(OxMill(radius=3.0).torque)
(3528, 2646)
"""

"""Reading a figure back."""

from xml.etree import ElementTree


def texts(path):
    return [node.text for node in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")]

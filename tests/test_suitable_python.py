import pytest

from tools.suitable_python import objection

PYTHON_ORG = r"C:\Users\Әлия\AppData\Local\Programs\Python\Python311"
STORE = r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.12_3.12.2800.0_x64__qbz5n2kfra8p0"


def test_a_recent_python_for_x64_will_do():
    assert objection((3, 11), "win-amd64", PYTHON_ORG) == ""


@pytest.mark.parametrize(
    ("version", "platform", "folder", "cause"),
    [
        ((3, 10), "win-amd64", PYTHON_ORG, "older"),
        ((3, 12), "win32", PYTHON_ORG, "win32"),
        ((3, 12), "win-arm64", PYTHON_ORG, "win-arm64"),
        ((3, 12), "win-amd64", STORE, "Store"),
    ],
)
def test_any_other_is_refused_with_the_cause(version, platform, folder, cause):
    assert cause in objection(version, platform, folder)

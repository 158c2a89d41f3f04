"""upload.py URL FILE FOLDER: gives the page an image, takes it away again, and prints how many dots were dark."""
import sys

from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

from chromium import fits, page, text


def dark():
    return page.execute_script(
        "return [...document.querySelectorAll('#glass path')]"
        ".filter(path => path.getAttribute('fill-opacity') > 0.5).length")


try:
    wait = WebDriverWait(page, 30).until
    page.get(sys.argv[1])
    wait(lambda _: text("board"))
    page.find_element(By.ID, "image").send_keys(sys.argv[2])
    print("dark:", wait(lambda _: dark()))
    fits("image-phone", 380, 900, sys.argv[3])
    page.find_element(By.ID, "no-image").click()
    print("removed:", wait(lambda _: not dark()))
finally:
    page.quit()

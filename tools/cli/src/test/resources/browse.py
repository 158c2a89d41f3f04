"""browse.py URL FOLDER: uses the page as a person would, prints what it sees, and saves screenshots."""
import os
import shutil
import sys

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

options = webdriver.ChromeOptions()
for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
             "disable-component-update", "disable-sync", *(["no-sandbox"] if os.geteuid() == 0 else [])):
    options.add_argument("--" + flag)
page = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def text(name):
    return page.execute_script("return document.getElementById(arguments[0]).textContent", name)


def enter(words):
    field = page.find_element(By.ID, "text")
    field.clear()
    field.send_keys(words + "\n")


try:
    wait = WebDriverWait(page, 30).until
    page.get(sys.argv[1])
    wait(lambda _: text("board"))
    enter("<script>")
    print("error:", wait(lambda _: text("error")))
    print("scripts:", len(page.find_elements(By.TAG_NAME, "script")))
    enter("12:34")
    wait(lambda _: "12:34" in text("figures") and not text("error"))
    print("dark:", *sorted(page.execute_script(
        "return [...document.querySelectorAll('#glass path')]"
        ".filter(path => path.getAttribute('fill-opacity') > 0.5).map(path => path.dataset.name)")))
    ActionChains(page).move_to_element(page.find_element(By.CSS_SELECTOR, "[data-name='2G']")).perform()
    print("element:", wait(lambda _: text("element") == "2G" and text("element-figures")))
    for name, width, height in ("desktop", 900, 720), ("phone", 380, 900):
        page.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                             dict(width=width, height=height, deviceScaleFactor=1, mobile=name == "phone"))
        print(name, "fits:", page.execute_script("return document.documentElement.scrollWidth") <= width)
        page.save_screenshot(f"{sys.argv[2]}/{name}.png")
finally:
    page.quit()

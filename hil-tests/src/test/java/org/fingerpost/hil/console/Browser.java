package org.fingerpost.hil.console;

import java.time.Duration;
import java.util.regex.Pattern;
import org.fingerpost.central.SharedData;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.FluentWait;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, which can reach nothing but loopback. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  Browser(String address) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(SharedData.needProgram("chromium").toFile())
            .addArguments(
                "--headless",
                "--window-size=1400,900",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    // With the driver named, Selenium does not look for one to download.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(SharedData.needProgram("chromedriver").toFile())
                .build(),
            options);
    driver.get(address);
  }

  void click(String selector) {
    await()
        .until(
            page -> {
              page.findElement(By.cssSelector(selector)).click();
              return true;
            });
  }

  void type(String selector, CharSequence... keys) {
    await()
        .until(ExpectedConditions.visibilityOfElementLocated(By.cssSelector(selector)))
        .sendKeys(keys);
  }

  void awaitText(String selector, String regex) {
    await().until(ExpectedConditions.textMatches(By.cssSelector(selector), Pattern.compile(regex)));
  }

  Object run(String script) {
    return driver.executeScript(script);
  }

  @Override
  public void close() {
    driver.quit();
  }

  private FluentWait<WebDriver> await() {
    return new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class);
  }
}

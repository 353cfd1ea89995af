import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "browser",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: "dot",
  use: { launchOptions: { executablePath: process.env.CHROMIUM }, viewport: { width: 1280, height: 800 } },
});

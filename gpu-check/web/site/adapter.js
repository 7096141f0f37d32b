/**
 * Finds an adapter. wgpu cannot ask for the compatibility level, so its request is answered with the one found here.
 * @returns {Promise<{ name: string, level: string } | undefined>}
 */
export async function chooseAdapter() {
  const wanted = new URLSearchParams(location.search).get("level");
  for (const level of wanted === "compatibility" ? [wanted] : ["core", "compatibility"]) {
    /** @type {GPURequestAdapterOptions & { featureLevel: string }} */
    const options = { featureLevel: level };
    const adapter = await navigator.gpu?.requestAdapter(options);
    if (adapter) {
      navigator.gpu.requestAdapter = async () => adapter;
      const { vendor, architecture, device, description } = adapter.info;
      return { name: [vendor, architecture, device, description].filter(Boolean).join(" "), level };
    }
  }
  return undefined;
}

/** Fetches a file. A failure is shown on the page as well as thrown. */
export async function download(url: string): Promise<Response> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return response;
  } catch (error) {
    const textContent = `The data did not load: ${(error as Error).message}`;
    document
      .querySelector('.intro')
      ?.append(Object.assign(document.createElement('p'), { role: 'alert', textContent }));
    for (const panel of document.querySelectorAll('.panel')) panel.remove();
    throw error;
  }
}

export const downloadRecords = async <Row>(url: string): Promise<Row[]> => (await download(url)).json();

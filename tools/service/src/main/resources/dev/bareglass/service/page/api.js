// Whatever comes from the server goes into the page as text, never as markup.

export const byId = id => document.getElementById(id);
const token = new URLSearchParams(location.hash.slice(1)).get('token');

export async function api(path, body, method = body ? 'POST' : 'GET') {
  const response = await fetch('api/' + path, {
    method,
    headers: token ? {Authorization: 'Bearer ' + token} : {},
    body: body instanceof Blob ? body : body && JSON.stringify(body),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

export function node(tag, text) {
  return Object.assign(document.createElement(tag), {textContent: text});
}

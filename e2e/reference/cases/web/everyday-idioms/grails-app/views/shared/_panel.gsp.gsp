<section><h2>${title}</h2>${content}</section>

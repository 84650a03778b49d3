document.title = 'Coinop';

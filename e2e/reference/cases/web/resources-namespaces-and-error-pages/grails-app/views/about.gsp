About ${controllerName}

/** The server puts its PRODUCT_NAME in the title. */
export const productName = document.title;

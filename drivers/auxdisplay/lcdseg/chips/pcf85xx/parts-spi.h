/* SPDX-License-Identifier: GPL-2.0 */
/* The parts that have SPI as well; see parts-i2c.h. */

PART(pca8530, nxp, LIKE_PCA8530),
PART(pca8538, nxp, LIKE_PCA8538),
PART(pcf8538, nxp, LIKE_PCA8538),

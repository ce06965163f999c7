// SPDX-License-Identifier: GPL-2.0
/* What the charge pump of a PCA8530 or PCA8538 can do on this board. */

#include <linux/math.h>
#include <linux/minmax.h>

#include "../../lcdseg.h"
#include "pump.h"

#define START		"nxp,vlcd-microvolt"
#define MULTIPLIER	"nxp,charge-pump-multiplier"
#define SLOPES		"nxp,compensation-slopes"

#define MAX_MULTIPLIER	5
#define HIGHEST_UV	12000000

/* @uv is the class's setting, which is 0 unless the pump multiplies. */
unsigned int pca853x_vlcd_code(const struct pca853x_pump *pump, int uv)
{
	uv = max3(uv, pump->direct_uv, PCA853X_VLCD_BASE_UV);

	return DIV_ROUND_CLOSEST(uv - PCA853X_VLCD_BASE_UV, PCA853X_VLCD_STEP_UV);
}

static int use_external(struct lcdseg_node node, struct lcdseg_board *board,
			const struct pca853x_pump *pump)
{
	int vlcd = board->vlcd_start_uv ?: board->vlcd_uv;

	if (board->vlcd_start_uv && !board->has_vlcd_supply)
		return lcdseg_bad_property(node, START, "needs a vlcd-supply or " MULTIPLIER);

	if (pump->compensation.enabled)
		lcdseg_doubt_property(node, SLOPES,
				      "has no effect on an external V_LCD; compensation needs the pump");
	if (vlcd && vlcd < board->pump_supply_uv)
		lcdseg_doubt_property(node, "vlcd-supply",
				      "gives %d uV, but should give from VDD2, which is %d, to %d",
				      vlcd, board->pump_supply_uv, HIGHEST_UV);

	board->vlcd_floor_uv = board->pump_supply_uv;
	return 0;
}

/* In direct mode V_LCD is VDD2, so that is what the glass has to bear. */
static int use_direct_mode(struct lcdseg_node node, struct lcdseg_board *board,
			   struct pca853x_pump *pump)
{
	int vdd2 = board->pump_supply_uv, low = board->vlcd_min_uv, high = board->vlcd_max_uv;

	pump->direct_uv = board->vlcd_start_uv;
	board->vlcd_start_uv = 0;

	if (!vdd2 || (vdd2 >= low && vdd2 <= high))
		return 0;
	if (board->has_vlcd_range)
		return lcdseg_bad_property(node, MULTIPLIER,
					   "is 1, but vdd2-supply gives %d and V_LCD must be %d to %d",
					   vdd2, low, high);

	lcdseg_doubt_property(node, MULTIPLIER,
			      "is 1 for direct mode, but vdd2-supply gives %d and V_LCD should be %d to %d",
			      vdd2, low, high);
	return 0;
}

/* A multiplying pump gives more than VDD2, up to that multiple of it. */
static int use_multiplier(struct lcdseg_node node, struct lcdseg_board *board,
			  const struct pca853x_pump *pump)
{
	int vdd2 = board->pump_supply_uv, start = board->vlcd_start_uv;
	int reach = vdd2 ? min(vdd2 * (int)pump->multiplier, HIGHEST_UV) : HIGHEST_UV;
	int least, most;

	if (!start)
		return lcdseg_bad_property(node, START, "is needed with a multiplier of 2 to 5");
	if (start <= vdd2 || start > reach)
		return lcdseg_bad_property(node, START,
					   "is %d, but from this vdd2-supply the pump gives over %d and at most %d",
					   start, vdd2, reach);

	board->vlcd_min_uv = max(board->vlcd_min_uv, vdd2 + 1);
	board->vlcd_max_uv = min(board->vlcd_max_uv, reach);
	board->vlcd_base_uv = PCA853X_VLCD_BASE_UV;
	board->vlcd_step_uv = PCA853X_VLCD_STEP_UV;

	if (!pump->compensation.enabled)
		return 0;

	pca853x_compensation_extremes(&pump->compensation, &least, &most);
	if (start + least <= vdd2 || start + most > reach)
		lcdseg_doubt_property(node, SLOPES,
				      "asks for a V_LCD of %d to %d uV, but the pump gives over %d and at most %d",
				      start + least, start + most, vdd2, reach);

	return 0;
}

/* Tells the class, in @board, what the pump makes. */
int pca853x_read_pump(struct lcdseg_node node, struct lcdseg_board *board,
		      struct pca853x_pump *pump)
{
	int ret;

	ret = pca853x_read_compensation(node, &pump->compensation);
	if (ret)
		return ret;

	ret = lcdseg_read_number(node, MULTIPLIER, &pump->multiplier, 1, MAX_MULTIPLIER);
	if (ret)
		return ret;

	if (!pump->multiplier)
		return use_external(node, board, pump);
	if (board->has_vlcd_supply)
		return lcdseg_bad_property(node, MULTIPLIER,
					   "would run the pump against vlcd-supply; keep one of them");
	if (pump->multiplier == 1)
		return use_direct_mode(node, board, pump);

	ret = use_multiplier(node, board, pump);
	pump->min_uv = board->vlcd_min_uv;
	pump->max_uv = board->vlcd_max_uv;

	return ret;
}
